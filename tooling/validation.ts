// Prints the tables of docs/validation.md that compare the quick models with physical optics.
import { physicalOptics, quickModels, sweep } from '@reflector/core';
import { quantile, seededNormal } from '@reflector/numerics';

const DESIGNS = 1000;
const MODELS = { closedForm: 'Closed form', bestFit: 'Best fit', refined: 'Refined' } as const;

function printTable([heading, ...rows]: string[][]): void {
  const lines = [heading, heading.map(() => '---:'), ...rows].map(
    (row) => `| ${row.join(' | ')} |`,
  );
  console.log(`${lines.join('\n')}\n`);
}

/** Each cell is physical optics, then the model that the paper draws dotted. */
function figure3(): string[][] {
  const gores = [10, 15, 20, 30, 40, 60];
  const rows = [0, 10].flatMap((taperDb) =>
    [0.5, 1, 2].map((diameter) => {
      const over = { diameter: [diameter], taperDb: [taperDb], gores };
      const cells = sweep({ fOverD: 0.5, frequency: 35.75e9 }, { over }).rows.map((row) => {
        const papers = taperDb ? row.bestFitLossDb : row.closedFormLossDb;
        return `${row.poLossDb?.toFixed(3)} (${papers?.toFixed(papers < 10 ? 2 : 0)})`;
      });
      return [`${taperDb} dB`, `${diameter} m`, ...cells];
    }),
  );
  return [['Taper', 'Diameter', ...gores.map((count) => `${count} gores`)], ...rows];
}

function modelErrors(): string[][] {
  const normal = seededNormal(1);
  // The bearing of a pair of normal numbers is uniform.
  const between = (low: number, high: number): number =>
    low + (high - low) * (0.5 + Math.atan2(normal(), normal()) / (2 * Math.PI));
  const found: Record<keyof typeof MODELS, number>[] = [];
  while (found.length < DESIGNS) {
    const design = {
      diameter: between(0.3, 3),
      frequency: between(8e9, 40e9),
      gores: Math.floor(between(12, 61)),
      fOverD: between(0.3, 1),
      feed: { kind: 'pedestal', edgeDb: between(0, 15) } as const,
    };
    const { lossDb } = physicalOptics(design);
    if (lossDb < 0.1 || lossDb > 3) continue;
    const { closedForm, bestFit, refined } = quickModels(design);
    const off = (model: { lossDb: number }): number => 100 * Math.abs(model.lossDb / lossDb - 1);
    found.push({ closedForm: off(closedForm), bestFit: off(bestFit), refined: off(refined) });
  }
  const rows = Object.entries(MODELS).map(([key, label]) => {
    const sorted = Float64Array.from(found, (errors) => errors[key as keyof typeof MODELS]).sort();
    const cells = [0.5, 0.95, 1].map((p) => quantile(sorted, p));
    return [label, ...cells.map((percent) => `${percent.toFixed(percent < 10 ? 1 : 0)} %`)];
  });
  return [['Model', 'Median', '95th percentile', 'Worst'], ...rows];
}

printTable(figure3());
printTable(modelErrors());
