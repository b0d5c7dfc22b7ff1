import { parseDesign, type Design } from '@reflector/core';
import amateur from '@reflector/core/examples/amateur-13cm.json';
import cubesat from '@reflector/core/examples/cubesat-ka.json';
import hydrogen from '@reflector/core/examples/hydrogen-line.json';
import oneMeter from '@reflector/core/examples/one-meter-ka.json';
import paper from '@reflector/core/examples/paper.json';
import sBand from '@reflector/core/examples/s-band-18-ribs.json';

export const PRESETS = Object.entries({
  'The paper’s 1 m dish': paper,
  'CubeSat, Ka band, 0.5 m': cubesat,
  'Ka band, 1 m': oneMeter,
  'S band, 4.8 m, 18 ribs': sBand,
  'Amateur, 13 cm band': amateur,
  'Hydrogen line, 3 m': hydrogen,
}).map(([name, file]) => ({ name, design: parseDesign(file) }));

/** The name of the preset that a design equals, if any. */
export function presetName(design: Design): string | undefined {
  if (design.feed.kind === 'table') return undefined;
  const text = JSON.stringify(design);
  return PRESETS.find((preset) => JSON.stringify(preset.design) === text)?.name;
}
