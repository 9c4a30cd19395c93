const IDENTIFIERS =
  /^-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*( +-?[a-z_\u0080-\uffff][\w\u0080-\uffff-]*)*$/i;

/** Whether only a page can tell which fonts a list stands for. */
export function isPageFont(list: string): boolean {
  return /\bvar\(|^\s*(inherit|unset)\s*$/i.test(list);
}

/** A list of font families as valid CSS. A name such as Source Sans 3 needs quotes, or the whole list is ignored. */
export function fontList(list: string): string {
  if (isPageFont(list)) return list;
  return list.replace(/"[^"]*"|'[^']*'|[^\s,][^,]*/g, (name) =>
    /^["']/.test(name) || IDENTIFIERS.test(name.trim()) ? name : JSON.stringify(name.trim()),
  );
}
