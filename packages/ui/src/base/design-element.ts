import { ContextConsumer } from '@lit/context';
import {
  ReflectorError,
  type Design,
  type DesignInput,
  type Polarization,
  type Quantity,
} from '@reflector/core';
import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import { awaitLateProviders, sharedContext, type Edit, type Shared } from './context.js';
import {
  attempt,
  checkDesign,
  DESIGN_PROPERTIES,
  PAPER_DISH,
  readInput,
  readMaxLossDb,
  withProperties,
  type PartialInput,
} from './design-input.js';
import './events.js';
import { emit } from './events.js';

/** An element's checked inputs. */
export interface Inputs {
  design: Design;
  maxLossDb: number;
  compare: Design | undefined;
}

/** An element that has a design: its own, or that of the `<reflector-design>` around it. */
export abstract class DesignElement extends LitElement {
  /** The diameter over the rib tips, such as `"50 cm"`. A bare number is in m. */
  @property() diameter?: Quantity;
  /** The rib focal length over the diameter. */
  @property({ attribute: 'f-over-d' }) fOverD?: Quantity;
  /** The rib focal length, in place of `f-over-d`. A bare number is in m. */
  @property({ attribute: 'rib-focal-length' }) ribFocalLength?: Quantity;
  /** The number of gores, 3 to 1000, or `"solid"`. */
  @property() gores?: Quantity;
  /** Such as `"35.75 GHz"`. A bare number is in Hz. */
  @property() frequency?: Quantity;
  /** The edge taper in dB. */
  @property() taper?: Quantity;
  /** `"optimal"`, `"best"`, `"rib-focus"`, a height on the axis, or `"x, y, z"`. */
  @property({ attribute: 'feed-position' }) feedPosition?:
    Quantity | readonly [Quantity, Quantity, Quantity];
  /** What the antenna radiates. */
  @property() polarization?: Polarization;
  /** The loss budget in dB; 0.5 by default. */
  @property({ attribute: 'max-loss' }) maxLoss?: Quantity;
  /** A second design to show beside this one: an object, or JSON. */
  @property() compare?: DesignInput | string;

  #given: DesignInput | string | undefined;
  #checked: { from: unknown[]; inputs: Inputs | ReflectorError } | undefined;
  readonly #around = new ContextConsumer(this, { context: sharedContext, subscribe: true });

  /**
   * The checked design in effect, or `undefined` while the input is wrong. Setting the property
   * replaces the whole design. The attribute takes JSON, and the other attributes lie over it.
   */
  @property({ hasChanged: () => true })
  get design(): Design | undefined {
    return this.inputs?.design;
  }

  set design(given: DesignInput | string | undefined) {
    this.#given = given ?? undefined;
    if (this.#given === undefined) return;
    for (const name of DESIGN_PROPERTIES) this[name] = undefined;
    this.#checked = undefined;
  }

  override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
    if (name === 'design') {
      this.#given = text ?? undefined;
      this.requestUpdate();
    } else super.attributeChangedCallback(name, old, text);
  }

  override connectedCallback(): void {
    awaitLateProviders();
    this.#around.value = undefined;
    super.connectedCallback();
    this.requestUpdate();
  }

  /** What this element passes on or checks: the surrounding input with its own laid over it. */
  protected get unchecked(): Omit<Shared, 'adopt'> {
    const around = this.#around.value;
    const base =
      this.#given === undefined
        ? (around?.input ?? {})
        : attempt(() => readInput(this.#given, 'design'));
    return {
      input: base instanceof Error ? base : withProperties(base, this),
      maxLoss: this.maxLoss ?? around?.maxLoss,
      compare: this.compare ?? around?.compare,
    };
  }

  protected get inputs(): Inputs | undefined {
    const checked = this.#check();
    return checked instanceof Error ? undefined : checked;
  }

  protected get inputError(): ReflectorError | undefined {
    const checked = this.#check();
    return checked instanceof Error ? checked : undefined;
  }

  /** Fills in what this element can do without. */
  protected complete(input: PartialInput): PartialInput {
    return input;
  }

  /** Takes a user's edit, or hands it to the `<reflector-design>` that the value came from. */
  protected adopt({ design, maxLossDb }: Edit): void {
    const around = this.#around.value;
    if (design && around && this.#given === undefined) {
      for (const name of DESIGN_PROPERTIES) this[name] = undefined;
      around.adopt({ design });
    } else if (design) this.design = design;
    if (maxLossDb === undefined) return;
    if (around && (this.maxLoss ?? undefined) === undefined) around.adopt({ maxLossDb });
    else this.maxLoss = maxLossDb;
  }

  /** Applies a user's edit, and tells the page. */
  protected edit(edit: Edit): void {
    this.adopt(edit);
    const { inputs } = this;
    if (!inputs) return;
    emit(this, 'reflector-change', { design: inputs.design, maxLossDb: inputs.maxLossDb });
  }

  #check(): Inputs | ReflectorError {
    const own = DESIGN_PROPERTIES.map((name) => this[name]);
    const from = [this.#given, this.#around.value, this.maxLoss, this.compare, ...own];
    if (!this.#checked?.from.every((value, i) => Object.is(value, from[i]))) {
      this.#checked = { from, inputs: attempt(() => this.#read()) };
    }
    return this.#checked.inputs;
  }

  #read(): Inputs {
    const { input, maxLoss, compare } = this.unchecked;
    if (input instanceof Error) throw new ReflectorError('invalid-input', input.message);
    const other =
      compare === undefined ? undefined : attempt(() => checkDesign(readInput(compare, '')));
    if (other instanceof Error) {
      throw new ReflectorError(other.code, other.message, { path: 'compare' });
    }
    return {
      design: checkDesign(Object.keys(input).length ? this.complete(input) : PAPER_DISH),
      maxLossDb: readMaxLossDb(maxLoss),
      compare: other,
    };
  }
}
