const published = (path) => path.replace(/^\/?src\//, 'dist/').replace(/\.ts$/, '.js');

/** Points the manifest at the published files, and leaves in it only what users may rely on. */
const publicSurface = {
  name: 'public-surface',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const isElement = ({ tagName }) => tagName !== undefined;
    manifest.modules = manifest.modules
      .filter(({ declarations }) => declarations.some(isElement))
      .sort((a, b) => (a.path < b.path ? -1 : 1))
      .map(({ path, declarations }) => {
        const element = declarations.find(isElement);
        const module = published(path).replace(/[^/]+$/, 'register.js');
        const own = (entries = []) =>
          entries.map((entry) => ({ ...entry, inheritedFrom: undefined }));
        const attributes = own(element.attributes);
        const isProperty = ({ name }) => attributes.some(({ fieldName }) => fieldName === name);
        const declaration = { name: element.name, module };
        return {
          kind: 'javascript-module',
          path: module,
          declarations: [
            {
              ...element,
              superclass: { name: 'LitElement', package: 'lit' },
              attributes,
              members: own(element.members).filter(isProperty),
              events: own(element.events),
              cssParts: own(element.cssParts),
              cssProperties: own(element.cssProperties),
            },
          ],
          exports: [
            { kind: 'js', name: element.name, declaration },
            { kind: 'custom-element-definition', name: element.tagName, declaration },
          ],
        };
      });
  },
};

export default {
  globs: ['src/**/*.ts'],
  exclude: ['src/**/*.test.ts'],
  outdir: 'dist',
  litelement: true,
  packagejson: false,
  quiet: true,
  plugins: [publicSurface],
};
