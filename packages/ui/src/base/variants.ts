import { mergeDesign, parseDesign, type Design } from '@reflector/core';

/** The design with any number of gores, so that changing that number asks nothing new. */
const ANY_GORES = 30;

/** The dish and its feed alone: no surface errors, mesh or blockage, and the feed at its optimum. */
export function perfectDish(design: Design, gores: Design['gores'] = ANY_GORES): Design {
  const { diameter, ribFocalLength, frequency, feed, polarization } = design;
  const offset = gores === 'solid' ? design.offset : undefined;
  return parseDesign({ diameter, ribFocalLength, frequency, feed, polarization, gores, offset });
}

/** The design without what ties it to its number of gores. */
export function withFreeGores(design: Design): Design {
  const { feedPosition } = design;
  return parseDesign(
    mergeDesign(design, {
      gores: ANY_GORES,
      offset: undefined,
      surface: design.surface && { ribTipErrors: undefined },
      feedPosition: typeof feedPosition === 'string' ? feedPosition : 'optimal',
    }),
  );
}

/** Whether the design loses anything besides its gores. */
export function hasOtherLosses({ surface, mesh, blockageDiameter, feedPosition }: Design): boolean {
  const flaws = [
    surface?.pillow,
    surface?.roughness,
    surface?.ribTipErrors,
    mesh,
    blockageDiameter,
  ];
  return flaws.some(Boolean) || feedPosition !== 'optimal';
}
