declare module 'virtual:worker-source' {
  /** The worker's whole script. The build supplies it. */
  const source: string;
  export default source;
}
