import { parseShape, ribProfile, type RibOptions, type ShapeInput } from '@reflector/core';
import { inUnit, parseLengthUnit, type UnitOptions } from '../text/length-unit.js';
import { writeCsv } from '../text/write-csv.js';
import { fontSizeFor, noted, withNotes, type Drawing, type Line } from './drawing.js';
import { drawDxf } from './dxf.js';
import { drawSvg } from './svg.js';

/** With this many, no chord strays from the parabola by a millionth of its depth. */
const CURVE_POINTS = 513;

function drawRib(design: ShapeInput, options: RibOptions & UnitOptions): Drawing {
  const unit = parseLengthUnit(options.unit ?? 'mm');
  const { diameter, ribFocalLength, offset = 0 } = parseShape(design);
  const curve = ribProfile(design, { stations: CURVE_POINTS });
  const [first, last] = [curve[0], curve[CURVE_POINTS - 1]];
  const marks = ribProfile(design, { stations: options.stations ?? 11 });
  const stations = marks.map(({ radius, height }, i): Line => {
    // The first station also draws the plane of the vertex, on which the others stand.
    const base = i ? [] : [[last.radius, 0] as const];
    return { layer: 'STATIONS', points: [[radius, height], [radius, 0], ...base] };
  });
  const drawing: Drawing = {
    title: `Rib profile: diameter ${noted(diameter, unit)}, focal length ${noted(ribFocalLength, unit)}`,
    lines: [
      { layer: 'PROFILE', points: curve.map(({ radius, height }) => [radius, height]) },
      ...stations,
    ],
    labels: [],
    fontSize: fontSizeFor(last.arcLength),
  };
  const span = `from radius ${noted(first.radius, unit)} to ${noted(offset + diameter / 2, unit)}`;
  const notes = [
    [`The curve is the reflecting face, ${span}.`],
    [
      `It is ${noted(last.arcLength, unit)} long, and ends ${noted(last.height, unit)} above the vertex.`,
    ],
  ];
  return withNotes(drawing, notes, unit);
}

/** The stations of `ribProfile` as CSV, in mm by default. */
export function writeRibCsv(design: ShapeInput, options: RibOptions & UnitOptions = {}): string {
  const unit = parseLengthUnit(options.unit ?? 'mm');
  const rows = ribProfile(design, options).map(({ radius, height, arcLength, slopeDeg }) => [
    ...[radius, height, arcLength].map((length) => inUnit(length, unit)),
    Number(slopeDeg.toFixed(4)),
  ]);
  const lengths = ['radius', 'height', 'arc length'].map((name) => `${name} (${unit.name})`);
  return writeCsv([...lengths, 'slope (deg)'], rows);
}

/** The rib as DXF, in mm by default, with the vertex at the origin and the curve on layer PROFILE. */
export function writeRibDxf(design: ShapeInput, options: RibOptions & UnitOptions = {}): string {
  return drawDxf(drawRib(design, options), parseLengthUnit(options.unit ?? 'mm'));
}

/** The rib as SVG at true scale. `unit` is that of the notes and the scale bar. */
export function writeRibSvg(design: ShapeInput, options: RibOptions & UnitOptions = {}): string {
  return drawSvg(drawRib(design, options));
}
