// Files that the bundler inlines: `?raw` as text, `?inline` as a data URL.
declare module "*?raw" {
  const text: string;
  export default text;
}
declare module "*?inline" {
  const dataUrl: string;
  export default dataUrl;
}
