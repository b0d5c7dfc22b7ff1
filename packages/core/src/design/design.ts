/** A number in SI units, or text with a unit, such as `"50 cm"` or `"35.75 GHz"`. */
export type Quantity = number | string;

/** What the antenna radiates. */
export type Polarization = 'x' | 'y' | 'rhcp' | 'lhcp';

/** A feed's far field on a grid, in its own frame, where it looks along +z. Any scale will do. */
export interface FeedTable {
  /** What to call it, such as its file's name. */
  name?: string;
  /** In Hz, where known. */
  frequency?: number;
  /** Angles from the feed's axis, rising from 0 to at most 180. No field lies beyond the last. */
  thetaDeg: readonly number[];
  /** The number of half cuts, evenly spaced over a full turn of φ. */
  phiCount: number;
  /** The φ of the first half cut; 0 if left out. */
  phiStartDeg?: number;
  /** Ludwig 3 components, as Re x, Im x, Re y, Im y for each direction, θ running fastest. */
  field: readonly number[];
}

/** Lays the paper's taper (equation 3) on the ideal dish, and spills nothing. */
export interface PedestalFeed {
  kind: 'pedestal';
  /** How far the rim lies below the center, in dB. */
  edgeDb: number;
  /** The paper's p. */
  exponent: number;
}

/** The field is cos^q θ in front and zero behind. */
export interface CosineFeed {
  kind: 'cosine';
  q: number;
}

/** GRASP's far-field Gaussian beam. */
export interface GaussianFeed {
  kind: 'gaussian';
  /** How far the feed's own level has fallen at `angleDeg`, in dB. */
  taperDb: number;
  /** From the feed's axis; the rim angle if left out. */
  angleDeg?: number;
}

/** A simulated or measured pattern. */
export interface TableFeed {
  kind: 'table';
  table: FeedTable;
  /**
   * The point of the feed that is put at the feed position: in m from the table's origin, along
   * the feed's axis. `"auto"` takes the one with the best gain on the ideal dish.
   */
  phaseCenter: number | 'auto';
}

export type Feed = PedestalFeed | CosineFeed | GaussianFeed | TableFeed;

/** F_opt, the height with the most gain by physical optics, the ribs' focus, or [x, y, z] in m. */
export type FeedPosition = 'optimal' | 'best' | 'rib-focus' | readonly [number, number, number];

/** How the built surface departs from the perfect umbrella. Heights are in m, toward the feed. */
export interface SurfaceErrors {
  /** The bulge at the middle of each gore. */
  pillow?: number;
  /** The height error of each rib's tip, from rib 0 (along +x) toward +y. */
  ribTipErrors?: readonly number[];
  /** A tip error grows along the rib linearly (`hinge`, the default) or as the square (`bend`). */
  ribErrorShape?: 'hinge' | 'bend';
  /** The rms of random errors along the normal. */
  roughness?: number;
}

/** A square wire grid (diameter in m), or a measured reflection loss. */
export type Mesh = { openingsPerInch: number; wireDiameter: number } | { lossDb: number };

/** A checked design: SI numbers, defaults filled in, frozen. Get one from `parseDesign`. */
export interface Design {
  readonly version: 1;
  /** Over the rib tips, in m. */
  readonly diameter: number;
  /** In m. */
  readonly ribFocalLength: number;
  readonly gores: number | 'solid';
  /** For a solid dish: the x of the rim's center, in m. */
  readonly offset?: number;
  /** In Hz. */
  readonly frequency: number;
  readonly feed: Feed;
  readonly feedPosition: FeedPosition;
  /** Ignored with a table feed, which brings its own. */
  readonly polarization: Polarization;
  readonly surface?: SurfaceErrors;
  readonly mesh?: Mesh;
  /** The width of the central shadow, in m. */
  readonly blockageDiameter?: number;
}

/** A feed as people write it. */
export type FeedInput =
  | { kind: 'pedestal'; edgeDb?: Quantity; exponent?: Quantity }
  | { kind: 'cosine'; q: Quantity }
  | { kind: 'gaussian'; taperDb: Quantity; angleDeg?: Quantity }
  | { kind: 'table'; table: FeedTable; phaseCenter?: Quantity };

/** A design as people write it. See `Design` for each key's meaning. Every `Design` is one too. */
export interface DesignInput {
  version?: 1;
  diameter: Quantity;
  /** Give this or `fOverD`. */
  ribFocalLength?: Quantity;
  fOverD?: Quantity;
  /** 3 to 1000, or `"solid"`. */
  gores: Quantity;
  offset?: Quantity;
  frequency: Quantity;
  /** A pedestal of 10 dB with exponent 1.6 if left out. */
  feed?: FeedInput;
  feedPosition?: 'optimal' | 'best' | 'rib-focus' | readonly [Quantity, Quantity, Quantity];
  polarization?: Polarization;
  surface?: {
    pillow?: Quantity;
    ribTipErrors?: readonly Quantity[];
    ribErrorShape?: 'hinge' | 'bend';
    roughness?: Quantity;
  };
  mesh?: { openingsPerInch: Quantity; wireDiameter: Quantity } | { lossDb: Quantity };
  blockageDiameter?: Quantity;
}
