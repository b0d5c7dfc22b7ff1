import { formatQuantity, wavelength, type Design, type Feed, type Mesh } from '@reflector/core';
import { table } from '../output/table.js';

const length = (meters: number): string => formatQuantity(meters, 'length', 5);
const plain = (value: number): string => formatQuantity(value, 'number');

function describeFeed(feed: Feed): string {
  switch (feed.kind) {
    case 'pedestal':
      return `pedestal, ${plain(feed.edgeDb)} dB at the rim, exponent ${plain(feed.exponent)}`;
    case 'cosine':
      return `cosine, q = ${plain(feed.q)}`;
    case 'gaussian': {
      const place = feed.angleDeg === undefined ? 'the rim' : `${plain(feed.angleDeg)}°`;
      return `Gaussian, ${plain(feed.taperDb)} dB at ${place}`;
    }
    case 'table': {
      const { name = 'a table', frequency } = feed.table;
      return frequency ? `${name} at ${formatQuantity(frequency, 'frequency', 6)}` : name;
    }
  }
}

function describeMesh(mesh: Mesh): string {
  return 'lossDb' in mesh
    ? `mesh loss ${plain(mesh.lossDb)} dB`
    : `mesh of ${plain(mesh.openingsPerInch)} per inch, ${length(mesh.wireDiameter)} wire`;
}

function describeAsBuilt({ surface = {}, mesh, blockageDiameter }: Design): string {
  const worstRib = Math.max(0, ...(surface.ribTipErrors ?? []).map(Math.abs));
  const effects = [
    surface.pillow && `pillow ${length(surface.pillow)}`,
    worstRib && `rib tips off by up to ${length(worstRib)}`,
    surface.roughness && `roughness ${length(surface.roughness)}`,
    mesh && describeMesh(mesh),
    blockageDiameter && `blockage ${length(blockageDiameter)}`,
  ];
  return effects.filter(Boolean).join('; ');
}

/** The design as it was understood, so that a slip in a unit or a flag shows. */
export function designSummary(design: Design): string {
  const { diameter, ribFocalLength, gores, offset, frequency, feed, feedPosition } = design;
  const dish = [
    length(diameter),
    gores === 'solid' ? 'solid' : `${gores} gores`,
    `F/D ${plain(ribFocalLength / diameter)}`,
    offset && `offset ${length(offset)}`,
  ];
  const across = plain(diameter / wavelength(frequency));
  const position =
    typeof feedPosition === 'string' ? feedPosition : `(${feedPosition.map(length).join(', ')})`;
  const polarization = feed.kind === 'table' ? '' : `; polarization ${design.polarization}`;
  const asBuilt = describeAsBuilt(design);
  return table([
    ['Dish', dish.filter(Boolean).join(', ')],
    ['Frequency', `${formatQuantity(frequency, 'frequency', 7)} (${across} wavelengths across)`],
    ['Feed', `${describeFeed(feed)}; position ${position}${polarization}`],
    asBuilt !== '' && ['As built', asBuilt],
  ]);
}
