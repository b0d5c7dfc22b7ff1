import { refuse } from '../refusals.js';

const EXPORT = 'Export the far field over θ and φ';

/** Files that people take for a feed's pattern: a mark of each, what it is, and what to do. */
const TEXTS: [mark: RegExp, name: string, advice: string][] = [
  [/^# *[kmg]?hz +[syzgh] +(?:ma|db|ri)\b/im, 'a Touchstone file of network parameters', EXPORT],
  [/^G[WHA][\s,]+\d[^]*^GE\b/m, 'a NEC input deck', 'Run it, and give the output'],
  [
    /^\S+ +(?:coor_sys|frequency|frequency_range|reflector|tabulated_\w+) *\n? *\(/m,
    'a GRASP project (.tor)',
    'Give the .cut, .grd or .sph of its feed',
  ],
  [/^\$begin '/m, 'an Ansys project', 'Export the far field as .ffd'],
  [
    /VALUES OF THE (?:SCATTERED )?ELECTRIC FIELD STRENGTH IN THE FAR FIELD|^\W*(?:Altair )?FEKO\b.*\bVersion\b[^]*\bDATA OF THE /im,
    "FEKO's printed output (.out)",
    'Export the far field as .ffe',
  ],
  [
    /^begin_<parameters>/im,
    'a Remcom UAN pattern',
    'Save its θ, φ and gain columns as CSV, with headings',
  ],
  [
    /^REVNUM:,/im,
    'an NSMA (TIA-804) pattern',
    'Give the MSI Planet version, or its two planes as CSV',
  ],
  [
    /^\W*EZNEC[^]*\b(?:FAR FIELD|(?:Azimuth|Elevation) Pattern)/im,
    'an EZNEC table',
    'Give the output of NEC itself, or two planes as CSV',
  ],
  [
    /^ZENITH\b.*\bAZIMUTH\b.*\bVERT/im,
    'an MMANA-GAL table',
    'Head its angles "Theta" and "Phi", and keep only the total gain',
  ],
  [/^stk\.v\./im, 'an STK pattern', 'Save its θ, φ and gain columns as CSV, with headings'],
  [/^.*\bANTEX VERSION/m, 'an ANTEX file of phase corrections', EXPORT],
  [
    /^Index *, *X *, *Y *, *Z *, *Ex/im,
    'an HFSS near field (.nfd)',
    'Export the far field as .ffd',
  ],
  [/^x *\[\w+\][\s,;]+y *\[\w+\][\s,;]+z *\[\w+\][\s,;]+[EH]x/im, 'a CST near field', EXPORT],
  [
    /^(?:ply\nformat |solid\b.*\n *facet )|^# \.PCD\b|\nv +\S+ +\S+ +\S+.*\nv /,
    'a mesh or a cloud of points',
    'It may be a survey to fit',
  ],
];

const BINARIES: [start: string, name: string, advice: string][] = [
  ['MATLAB ', 'a MATLAB file', 'Save the pattern as CSV'],
  ['\x89HDF', 'an HDF5 file', 'Save the pattern as CSV'],
  ['\x93NUMPY', 'a NumPy array', 'Save the pattern as CSV'],
  ['\x89PNG', 'a picture', 'Read two planes off it into a table'],
  ['\xff\xd8\xff', 'a picture', 'Read two planes off it into a table'],
];

function refuseAs([, name, advice]: [unknown, string, string]): never {
  refuse(`this is ${name}, which is not read as a feed. ${advice}`);
}

/** Refuses by name a file in a known format that is not read, from the text at its top. */
export function refuseOtherText(top: string): void {
  const found = TEXTS.find(([mark]) => mark.test(top));
  if (found) refuseAs(found);
}

export function refuseOtherBinary(bytes: Uint8Array): void {
  const start = String.fromCharCode(...bytes.subarray(0, 8));
  const found = BINARIES.find(([mark]) => start.startsWith(mark));
  if (found) refuseAs(found);
}
