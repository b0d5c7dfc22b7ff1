import {
  goreTemplate,
  parseShape,
  type GoreStation,
  type GoreTemplate,
  type ShapeInput,
  type TemplateOptions,
} from '@reflector/core';
import { inUnit, parseLengthUnit, type LengthUnit, type UnitOptions } from '../text/length-unit.js';
import { writeCsv } from '../text/write-csv.js';
import { centered, fontSizeFor, noted, withNotes, type Drawing, type Line } from './drawing.js';
import { drawDxf } from './dxf.js';
import { drawSvg } from './svg.js';

type Options = TemplateOptions & UnitOptions;

const COLUMNS: [name: string, key: keyof GoreStation][] = [
  ['along center line', 'along'],
  ['half width', 'halfWidth'],
  ['along rib', 'arcLength'],
  ['radius on rib', 'radius'],
];
const STATIONS_PER_TABLE = 11;

function stationTables({ stations }: GoreTemplate, unit: LengthUnit): string[][] {
  const rows: string[][] = [];
  for (let first = 0; first < stations.length; first += STATIONS_PER_TABLE) {
    const some = stations.slice(first, first + STATIONS_PER_TABLE);
    rows.push([], ['station', ...some.map((_, i) => String(first + i))]);
    for (const [name, key] of COLUMNS) {
      const lengths = some.map((station) => String(inUnit(station[key], unit, 1e-5)));
      rows.push([`${name} (${unit.name})`, ...lengths]);
    }
  }
  return rows;
}

function describe(template: GoreTemplate, unit: LengthUnit): string[][] {
  const { seamAllowance, hubDiameter, edgeLength } = template;
  const allowance = seamAllowance
    ? `Seam allowance ${noted(seamAllowance, unit)} at ribs and rim: the inner line lies on the ribs.`
    : 'No seam allowance: the outline lies on the ribs.';
  const hub = hubDiameter ? `Hub diameter ${noted(hubDiameter, unit)}.` : 'No hub cut-out.';
  const edge = `Each edge is ${noted(edgeLength, unit)} long on the rib.`;
  return [[allowance], [`${hub} ${edge} Stations are measured from the dish's vertex.`]];
}

function drawTemplate(design: ShapeInput, options: Options): Drawing {
  const unit = parseLengthUnit(options.unit ?? 'mm');
  const { diameter, ribFocalLength } = parseShape(design);
  const template = goreTemplate(design, options);
  const { gores, seamAllowance, cutLine, seamLine, stations } = template;
  const length = stations[stations.length - 1].along;
  const fontSize = fontSizeFor(length);
  const across = stations.slice(1, -1).map(({ along, halfWidth }): Line => ({
    layer: 'STATIONS',
    points: [-halfWidth, halfWidth].map((side) => [along, side]),
  }));
  const centerLine: Line = { layer: 'STATIONS', points: [seamLine[0], [length, 0]] };
  const seam: Line[] = seamAllowance ? [{ layer: 'SEAM', points: seamLine, closed: true }] : [];
  const numberEvery = Math.ceil((2.5 * fontSize) / (stations[1].along - stations[0].along));
  const labels = stations.flatMap(({ along }, i) => {
    if (i % numberEvery) return [];
    const near = cutLine.filter(([x]) => x <= along + seamAllowance + fontSize);
    const top = Math.max(...near.map(([, y]) => y));
    return [centered('STATIONS', String(i), [along, top + fontSize / 2], fontSize)];
  });
  const dish = `diameter ${noted(diameter, unit)}, rib focal length ${noted(ribFocalLength, unit)}`;
  const drawing: Drawing = {
    title: `Gore template, cut ${gores}: ${dish}`,
    lines: [{ layer: 'CUT', points: cutLine, closed: true }, ...seam, centerLine, ...across],
    labels,
    fontSize,
  };
  return withNotes(drawing, [...describe(template, unit), ...stationTables(template, unit)], unit);
}

/** The flat gore as SVG at true scale. `unit` is that of the notes and the scale bar. */
export function writeTemplateSvg(design: ShapeInput, options: Options = {}): string {
  return drawSvg(drawTemplate(design, options));
}

/** The flat gore as DXF, in mm by default. Layer CUT holds the outline to cut, and nothing else. */
export function writeTemplateDxf(design: ShapeInput, options: Options = {}): string {
  return drawDxf(drawTemplate(design, options), parseLengthUnit(options.unit ?? 'mm'));
}

/** The stations of the flat gore as CSV, in mm by default, for laying it out by hand. */
export function writeTemplateCsv(design: ShapeInput, options: Options = {}): string {
  const unit = parseLengthUnit(options.unit ?? 'mm');
  return writeCsv(
    ['station', ...COLUMNS.map(([name]) => `${name} (${unit.name})`)],
    goreTemplate(design, options).stations.map((station, i) => [
      i,
      ...COLUMNS.map(([, key]) => inUnit(station[key], unit)),
    ]),
  );
}
