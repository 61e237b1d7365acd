type Child = Node | string | false | undefined;

/** Strings become text nodes, so no name from a project is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const created = Object.assign(document.createElement(tag), properties);
  for (const child of children) if (child) created.append(child);
  return created;
}

export function text(className: string, content: string): HTMLElement {
  return element('span', { className }, content);
}

export function formatCount(count: number): string {
  return count.toLocaleString('en');
}
