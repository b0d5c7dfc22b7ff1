import { range } from 'd3-array';
import { channelsOf, colorOf } from '../../chart/channels.js';
import { LIGHT, STRIPE, type Painter, type Vector, type View } from './painter.js';

/** A point's place on the screen, and its nearness to the eye, all in pixels. */
export function project(point: ArrayLike<number>, view: View, from = 0): Vector {
  const along = ([x, y, z]: Vector): number =>
    view.pixelsPerUnit * (x * point[from] + y * point[from + 1] + z * point[from + 2]);
  return [view.width / 2 + along(view.right), view.height / 2 - along(view.up), along(view.back)];
}

/** How brightly a triangle on the screen is lit, from either side. */
function brightness([a, b, c]: Vector[]): number {
  const [p, q] = [b, c].map(([x, y, z]) => [x - a[0], a[1] - y, z - a[2]]);
  const normal = [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
  const facing = Math.sign(normal[2]) / (Math.hypot(...normal) || 1);
  return 0.8 + 0.24 * Math.max(0, facing * normal.reduce((sum, n, i) => sum + n * LIGHT[i], 0));
}

interface Piece {
  corners: Vector[];
  depth: number;
  color: string;
  width: number;
}

/** Draws from back to front on a plain canvas, where there is no WebGL. */
export function flatPainter(canvas: HTMLCanvasElement): Painter {
  const context = canvas.getContext('2d');
  return {
    paint(model, view, colors) {
      if (!context) return;
      const cornersOf = (points: Float32Array, count: number): Vector[][] =>
        range(points.length / 3 / count).map((i) =>
          range(count).map((k) => project(points, view, 3 * (count * i + k))),
        );
      const depthOf = (corners: Vector[]): number =>
        corners.reduce((sum, [, , z]) => sum + z, 0) / corners.length;
      const faces = (points: Float32Array, color: string, stripes?: Uint8Array): Piece[] => {
        const channels = channelsOf(color);
        // Each two triangles make a nearly flat quad, which halves the work.
        return cornersOf(points, 6).map(([p, q, s, , , t], i) => {
          const light =
            brightness(q[0] === s[0] && q[1] === s[1] ? [p, s, t] : [p, q, s]) *
            (stripes?.[2 * i] ? STRIPE : 1);
          const corners = [p, q, s, t];
          return {
            corners,
            depth: depthOf(corners),
            color: colorOf(channels.map((level) => level * light)),
            width: 0.6,
          };
        });
      };
      const lift = 0.05 * view.pixelsPerUnit;
      const lines = (points: Float32Array, color: string, width: number): Piece[] =>
        cornersOf(points, 2).map((corners) => ({
          corners,
          depth: depthOf(corners) + lift,
          color,
          width,
        }));
      const pieces = [
        ...faces(model.triangles, colors.mesh, model.stripes),
        ...faces(model.horn, colors.feed),
        ...faces(model.metal, colors.metal),
        ...lines(model.marked, colors.marked, 2.5),
        ...lines(model.ribs, colors.rib, model.rim.length > 600 ? 0.3 : 1),
        ...lines(model.rim, colors.rib, 1),
        ...lines(model.rays, colors.feed, 0.5),
      ].sort((a, b) => a.depth - b.depth);

      [canvas.width, canvas.height] = [
        view.width * devicePixelRatio,
        view.height * devicePixelRatio,
      ];
      context.scale(devicePixelRatio, devicePixelRatio);
      context.lineJoin = 'round';
      for (const { corners, color, width } of pieces) {
        context.beginPath();
        for (const [x, y] of corners) context.lineTo(x, y);
        context.fillStyle = context.strokeStyle = color;
        context.lineWidth = width;
        if (corners.length > 2) context.closePath();
        context.fill();
        context.stroke();
      }
    },
  };
}
