import { css } from 'lit';

export const panelStyles = css`
  .top {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 12px;
    min-height: 28px;
  }
  .heading {
    flex: 1 1 auto;
    font-size: 15px;
    font-weight: 600;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px 10px;
    font-size: 12px;
  }
  .controls input[type='text'] {
    width: 80px;
    min-height: 26px;
  }
  .controls label {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--_muted);
  }
  .controls input {
    color: var(--_text);
  }
  .controls .field-error {
    flex-basis: 100%;
  }
  .controls .field-error:empty {
    position: absolute;
  }
  .stage {
    position: relative;
    flex: 1 1 auto;
    min-height: var(--reflector-height, var(--_height, 320px));
    border-radius: 4px;
    user-select: none;
  }
  .drawing,
  .placeholder {
    position: absolute;
    inset: 0;
  }
  .placeholder {
    display: grid;
    place-content: center;
    padding: 12px;
    border-radius: 6px;
    background: var(--_tint);
    color: var(--_muted);
    cursor: default;
    user-select: text;
  }
  .drawing.outdated {
    opacity: 0.45;
    transition: opacity 80ms;
  }
  .foot {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    justify-content: end;
    gap: 4px 16px;
  }
  .foot .note {
    flex: 1 1 280px;
    min-height: 34px;
  }
  .downloads {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    margin: 0 -6px -4px 0;
    color: var(--_muted);
  }
  .downloads svg {
    width: 12px;
    margin-right: 2px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.3;
  }
  .downloads button {
    padding-inline: 6px;
    border-color: transparent;
  }
  .downloads button:enabled {
    color: var(--_accent);
  }
  .refusal {
    color: var(--_text);
    padding: 10px 12px;
    border-left: 3px solid var(--_error);
    border-radius: 4px;
    background: color-mix(in srgb, var(--_error) 7%, var(--_background));
    overflow-wrap: anywhere;
  }
  .warnings {
    display: grid;
    gap: 4px;
    padding: 8px 10px;
    border-left: 3px solid var(--_warning);
    border-radius: 4px;
    background: color-mix(in srgb, var(--_warning) 8%, var(--_background));
    font-size: 12px;
    list-style: none;
    overflow-wrap: anywhere;
  }
  .progress {
    position: absolute;
    z-index: 2;
    bottom: 56px;
    left: 50%;
    translate: -50%;
    cursor: default;
    display: flex;
    align-items: center;
    gap: 10px;
    width: max-content;
    max-width: 95%;
    padding: 8px 8px 8px 14px;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
    box-shadow: 0 2px 12px #0002;
    font-size: 12px;
  }
  progress {
    width: 140px;
    accent-color: var(--_accent);
  }
  @media (prefers-reduced-motion: reduce) {
    .drawing.outdated {
      transition: none;
    }
  }
`;
