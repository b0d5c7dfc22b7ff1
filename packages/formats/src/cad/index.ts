export { writeRibCsv, writeRibDxf, writeRibSvg } from './rib.js';
export { writeSfc, type SfcOptions } from './sfc.js';
export { writeStl } from './stl.js';
export { writeTemplateCsv, writeTemplateDxf, writeTemplateSvg } from './template.js';
