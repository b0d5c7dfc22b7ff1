import { html, type TemplateResult } from 'lit';

const PANELS = [
  { name: '(a) 0 dB feed taper', taper: 0 },
  { name: '(b) 10 dB feed taper', taper: 10 },
];

const PAPER = JSON.stringify({ diameter: 1, fOverD: 0.5, frequency: 35.75e9 });

/** Both panels of the paper's Figure 3, and the same for the current design. */
export function figureView(): TemplateResult {
  const paper = PANELS.map(
    ({ name, taper }) =>
      html`<figure>
        <figcaption>${name}</figcaption>
        <reflector-loss-chart
          design=${PAPER}
          taper=${taper}
          diameters="0.5 m, 1 m, 2 m"
          gores-range="10:60"
        ></reflector-loss-chart>
      </figure>`,
  );
  const own = PANELS.map(
    ({ name, taper }) =>
      html`<figure>
        <figcaption>${name}</figcaption>
        <reflector-loss-chart taper=${taper}></reflector-loss-chart>
      </figure>`,
  );
  return html`<article>
    <h2>Figure 3, computed live</h2>
    <p>
      Gore loss against the number of gores at 35.75 GHz and F/D 0.5, with the feed at
      F<sub>opt</sub>, after Manohar and Rahmat-Samii,
      <cite>Umbrella Reflector Characterization for CubeSats</cite>. Solid lines are physical
      optics. Dotted lines are the paper’s equation 6 without taper, and its equation 2 with it.
      Twice the diameter needs √2 times the gores.
    </p>
    <div class="pair">${paper}</div>
    <h2>The same for your design</h2>
    <reflector-form></reflector-form>
    <div class="pair">${own}</div>
  </article>`;
}
