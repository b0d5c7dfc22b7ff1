// Reads and fits surveys of two sizes, each in a process of its own so that its memory is its own.
import { fitSurvey, parseShape, surfaceHeight } from '@reflector/core';
import { execFileSync } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readSurvey } from '../dist/index.js';

const SIZES = [100_000, 1_000_000];
const [MOST_RATIO, MOST_MEGABYTES] = [15, 1000];
const GORES = 30;

/** A sunflower pattern on a tilted 0.5 m umbrella, with ±35 µm of scatter and an outlier in a thousand. */
function writeSurvey(path: string, count: number): void {
  const ribTipErrors = Array.from({ length: GORES }, (_, rib) => 3e-4 * Math.sin(rib * rib));
  const surface = { pillow: 2e-4, ribTipErrors };
  const dish = parseShape({ diameter: 0.5, fOverD: 0.5, gores: GORES, surface });
  const file = openSync(path, 'w');
  let lines = ['Point,X (mm),Y (mm),Z (mm)'];
  for (let i = 0, random = 1; i < count; i++) {
    random = (random * 48271) % 2147483647;
    const [radius, azimuth] = [
      0.2486 * Math.sqrt((i + 0.5) / count),
      i * Math.PI * (3 - Math.sqrt(5)),
    ];
    const [x, y] = [radius * Math.cos(azimuth), radius * Math.sin(azimuth)];
    const z =
      surfaceHeight(dish, x, y) + 7e-5 * (random / 2147483647 - 0.5) + (i % 1000 ? 0 : 0.01);
    const point = [0.8 * x + 0.6 * z + 1, y - 2, 0.8 * z - 0.6 * x];
    lines.push(`P${i},${point.map((length) => (1000 * length).toFixed(4)).join(',')}`);
    if (lines.length < 10_000 && i < count - 1) continue;
    writeSync(file, `${lines.join('\n')}\n`);
    lines = [];
  }
  closeSync(file);
}

/** Processor time, which other work on the machine changes least. */
function measure(path: string): object {
  const seconds = (): number => (process.cpuUsage().user + process.cpuUsage().system) / 1e6;
  const start = seconds();
  const survey = readSurvey(readFileSync(path));
  const read = seconds();
  const { umbrella } = fitSurvey(survey);
  if (umbrella?.gores !== GORES) throw new Error('the fit missed the ribs');
  return {
    reading: read - start,
    fitting: seconds() - read,
    megabytes: process.resourceUsage().maxRSS / 1000,
  };
}

function compare(folder: string): void {
  const [small, large] = SIZES.map((count) => {
    const path = join(folder, `${count}.csv`);
    writeSurvey(path, count);
    const args = [...process.execArgv, import.meta.filename, path];
    const { reading, fitting, megabytes } = JSON.parse(
      execFileSync(process.execPath, args, { encoding: 'utf8' }),
    );
    console.log(
      `${count} points: read in ${reading.toFixed(1)} s, fitted in ${fitting.toFixed(1)} s, ${megabytes.toFixed(0)} MB`,
    );
    return { seconds: reading + fitting, megabytes };
  });
  const ratio = large.seconds / small.seconds;
  const met = ratio <= MOST_RATIO && large.megabytes < MOST_MEGABYTES;
  const goal = `at most ${MOST_RATIO}, under ${MOST_MEGABYTES} MB`;
  console.log(
    `Ten times the points take ${ratio.toFixed(1)} times as long (${goal}): ${met ? 'met' : 'MISSED'}`,
  );
  if (!met) process.exitCode = 1;
}

if (process.argv[2]) console.log(JSON.stringify(measure(process.argv[2])));
else {
  const folder = mkdtempSync(join(tmpdir(), 'reflector-bench-'));
  try {
    compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
