/** An SVG of `@asterion/report`, which escapes all its text. */
export function Drawing({ svg, name }: { readonly svg: string; readonly name: string }) {
  return <div class="drawing" role="img" aria-label={name} dangerouslySetInnerHTML={{ __html: svg }} />;
}
