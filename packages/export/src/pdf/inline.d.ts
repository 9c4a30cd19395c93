/** A file as a `data:` URL, which the build puts in its place. */
declare module "*?inline" {
  const url: string;
  export default url;
}
