/** Registers an element, unless a copy of this package that loaded earlier already has. */
export function define(tag: keyof HTMLElementTagNameMap, element: CustomElementConstructor): void {
  if (typeof customElements === 'undefined' || customElements.get(tag)) return;
  customElements.define(tag, element);
}
