import {
  formatQuantity,
  goreTemplate,
  parseShape,
  ribProfile,
  surfaceMesh,
  type Shape,
  type Warning,
} from '@reflector/core';
import {
  writeRibCsv,
  writeRibDxf,
  writeRibSvg,
  writeSfc,
  writeStl,
  writeTemplateCsv,
  writeTemplateDxf,
  writeTemplateSvg,
} from '@reflector/formats';
import type { Command } from 'commander';
import { addDesignFlags, flagName, type DesignFlags } from '../design/design-flags.js';
import { loadDesignInput } from '../design/load-design.js';
import { Flag, refuse } from '../input/flag.js';
import { inFile } from '../output/failure.js';
import { checkOutputFile, writeOutputFile } from '../output/files.js';
import { examples } from '../output/help.js';
import { printResult } from '../output/print.js';
import { table, type Row } from '../output/table.js';

const EXTENSIONS = ['.stl', '.sfc', '.svg', '.dxf', '.csv'] as const;
const RIB_WRITERS = { '.svg': writeRibSvg, '.dxf': writeRibDxf, '.csv': writeRibCsv };
const GORE_WRITERS = {
  '.svg': writeTemplateSvg,
  '.dxf': writeTemplateDxf,
  '.csv': writeTemplateCsv,
};

/** The files that each flag has a meaning for. */
const SUITS = {
  tolerance: ['.stl'],
  count: ['.sfc'],
  stations: ['rib', 'gore'],
  seamAllowance: ['gore'],
  hubDiameter: ['gore'],
};

interface ExportFlags extends DesignFlags, Partial<Record<keyof typeof SUITS, string>> {
  out: string;
  part?: 'rib' | 'gore';
  unit?: string;
  json?: boolean;
}

interface Export {
  content: string | Uint8Array;
  /** For `--json`, in SI units. */
  facts: object;
  rows: Row[];
  warnings?: Warning[];
}

const length = (meters: number, digits = 6): string => formatQuantity(meters, 'length', digits);

function exportMesh(shape: Shape, flags: ExportFlags): Export {
  const mesh = surfaceMesh(shape, flags);
  const { error, converged } = mesh;
  const triangles = mesh.triangles.length / 3;
  const message = `The mesh stops at a million triangles, and is only within ${length(error, 2)}.`;
  return {
    content: writeStl(mesh, flags),
    facts: { triangles, error, converged },
    rows: [['Mesh', `${triangles} triangles, within ${length(error, 2)} of the surface`]],
    warnings: converged ? [] : [{ code: 'not-converged', message }],
  };
}

function exportGrid(shape: Shape, flags: ExportFlags): Export {
  const content = writeSfc(shape, flags);
  const rim = /Rim: (.*)\./.exec(content)?.[1];
  return { content, facts: {}, rows: [['Rim, to set in GRASP', rim]] };
}

function exportPart(
  shape: Shape,
  part: string,
  extension: keyof typeof RIB_WRITERS,
  flags: ExportFlags,
): Export {
  const { pillow, ribTipErrors } = shape.surface ?? {};
  const message = `The ${part} is that of the perfect umbrella: pillowing and rib errors are left out.`;
  const warnings = pillow || ribTipErrors?.some(Boolean) ? [{ code: 'as-designed', message }] : [];
  if (part === 'rib') {
    const { arcLength } = ribProfile(shape, { stations: 2 })[1];
    const content = RIB_WRITERS[extension](shape, flags);
    return { content, facts: { arcLength }, rows: [['Rib length', length(arcLength)]], warnings };
  }
  const { gores, edgeLength, seamAllowance, hubDiameter } = goreTemplate(shape, flags);
  const rows = [
    ['Gores to cut', String(gores)],
    ['Edge length', length(edgeLength)],
    ['Seam allowance', seamAllowance ? length(seamAllowance) : 'none (--seam-allowance adds one)'],
    ['Hub diameter', hubDiameter ? length(hubDiameter) : 'none (--hub-diameter cuts one out)'],
  ];
  const facts = { gores, edgeLength, seamAllowance, hubDiameter };
  return { content: GORE_WRITERS[extension](shape, flags), facts, rows, warnings };
}

function refuseUnsuited(flags: ExportFlags, kind: string): void {
  for (const [name, kinds] of Object.entries(SUITS)) {
    if (flags[name as keyof typeof SUITS] === undefined || kinds.includes(kind)) continue;
    const files = kinds.map((k) => (k.startsWith('.') ? `a ${k} file` : `--part ${k}`));
    refuse(flagName(name), `this goes with ${files.join(' or ')}`);
  }
}

function run(file: string | undefined, flags: ExportFlags): void {
  const extension = checkOutputFile(flags.out, EXTENSIONS, [file, flags.feed]);
  const input = loadDesignInput(file, flags);
  const shape = file === undefined ? parseShape(input) : inFile(file, () => parseShape(input));
  const isSurface = extension === '.stl' || extension === '.sfc';
  if (isSurface && flags.part) refuse('--part', 'this goes with a .svg, .dxf or .csv file');
  const isRib = extension === '.csv' || (extension === '.dxf' && shape.gores === 'solid');
  const part = isSurface ? 'surface' : (flags.part ?? (isRib ? 'rib' : 'gore'));
  refuseUnsuited(flags, isSurface ? extension : part);
  const unit = flags.unit ?? (extension === '.sfc' ? 'm' : 'mm');
  const exportSurface = extension === '.stl' ? exportMesh : exportGrid;
  const {
    content,
    facts,
    rows,
    warnings = [],
  } = isSurface
    ? exportSurface(shape, { ...flags, unit })
    : exportPart(shape, part, extension, { ...flags, unit });
  writeOutputFile(flags.out, content);
  const result = { part, unit, ...facts, warnings };
  printResult(result, flags, () => [table([['Part', part], ['Unit', unit], ...rows])]);
}

export function addExportCommand(program: Command): void {
  const command = program
    .command('export')
    .description('the surface for CAD or GRASP, the rib profile, or the flat gore to cut')
    .addOption(
      new Flag(
        '--out <file>',
        '.stl, .sfc: the surface; .svg, .dxf: the gore; .csv: the rib',
      ).makeOptionMandatory(),
    )
    .addOption(new Flag('--part <name>', 'for .svg, .dxf or .csv').choices(['rib', 'gore']))
    .addOption(new Flag('--unit <unit>', 'm, cm, mm, um, in, ft or mil (default mm; m for .sfc)'))
    .addOption(new Flag('--seam-allowance <length>', "along the gore's ribs and rim"))
    .addOption(new Flag('--hub-diameter <length>', 'of the hole to cut out of the gores'))
    .addOption(new Flag('--stations <count>', 'along the rib or the gore, ends included'))
    .addOption(new Flag('--tolerance <length>', 'of the .stl mesh (default: diameter/100,000)'))
    .addOption(new Flag('--count <points>', 'along each side of the .sfc grid'))
    .option('--json', 'print what was written, in SI units');
  addDesignFlags(command)
    .addHelpText(
      'after',
      examples([
        'export cubesat-ka --out dish.stl',
        'export amateur-13cm --out gore.svg --seam-allowance 10mm --hub-diameter 8cm',
        'export --diameter 1.2m --f-over-d 0.45 --gores 12 --part rib --out rib.dxf',
      ]),
    )
    .action(run);
}
