/** The examples that end a command's help, each given without the leading `reflector`. */
export function examples(lines: readonly string[]): string {
  return ['', 'Examples:', ...lines.map((line) => `  reflector ${line}`)].join('\n');
}
