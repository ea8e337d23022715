// Recovers the text that an author wrote inside the element from what Markdown and the HTML parser made of it.

export const TAG = "pivot-playground";

/** What Markdown made into elements, with the signs that it took away. */
const SIGNS: Record<string, [before: string, after: string]> = {
  P: ["\n\n", "\n"],
  DIV: ["\n", "\n"],
  PRE: ["\n\n", "\n"],
  BR: ["\n", ""],
  H1: ["\n\n# ", "\n"],
  H2: ["\n\n## ", "\n"],
  EM: ["*", "*"],
  STRONG: ["**", "**"],
  SUP: ["^", "^"],
  CODE: ["", ""],
  SPAN: ["", ""],
};

function written(node: Node): string {
  if (!(node instanceof Element)) return node instanceof Text ? node.data : "";
  const [before, after] = SIGNS[node.tagName] ?? ["", ""];
  const inside = [...node.childNodes].map(written).join("");
  return before + (node.tagName === "P" ? inside.trimEnd() : inside) + after;
}

function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .split("\n");
  const indent = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return `${lines.map((line) => line.slice(indent)).join("\n")}\n`;
}

/**
 * Markdown puts the end tag inside the last paragraph, where the parser ignores it. Its only trace
 * is the space before it, since Markdown ends no other paragraph with a space.
 */
function heldEndTag(element: Element): boolean {
  return element.tagName === "P" && !element.querySelector(`img,${TAG}`) && /(^|\s)$/.test(element.textContent);
}

/** Gives back to the page whatever follows `last`, which a lost end tag left inside the element. */
function release(host: Element, last: Node): void {
  const rest = new Range();
  rest.selectNodeContents(host);
  rest.setStartAfter(last);
  host.after(rest.extractContents());
}

/** Pandoc also puts the start tag in a paragraph, whose end closes the element early. */
function gather(host: Element): void {
  const paragraph = host.parentElement;
  if (paragraph?.tagName !== "P" || host.nextSibling || !/^(\s.*\S)?$/s.test(host.textContent)) return;
  const spilled: Element[] = [];
  for (let next = paragraph.nextElementSibling; next && !next.querySelector(TAG); next = next.nextElementSibling) {
    spilled.push(next);
    if (!heldEndTag(next)) continue;
    host.append(...spilled);
    return;
  }
}

/** In `a<b` the parser sees a tag and drops part of the text, so that has to come from the page's source. */
async function fromSource(host: Element): Promise<string> {
  const place = [...document.querySelectorAll(TAG)].indexOf(host);
  const start = host.firstChild instanceof Text ? host.firstChild.data.trim() : "";
  const page = await fetch(location.href, { cache: "force-cache" }).then(
    (response) => response.text(),
    () => "",
  );
  const elements = page.matchAll(/<!--.*?-->|<pivot-playground(?:"[^"]*"|'[^']*'|[^>])*>(.*?)<\/pivot-playground/gis);
  const raw = [...elements].flatMap((match) => match[1] ?? [])[place] ?? "";
  const text = new DOMParser().parseFromString(`<pre>${raw.replaceAll("<", "&lt;")}`, "text/html").body.textContent;
  if (raw && text.trim().startsWith(start)) return text;
  throw new Error("HTML took a < in this problem for the start of a tag. Put a space after it, or write &lt;.");
}

export async function inlineText(host: Element): Promise<string> {
  gather(host);
  // A false tag may have run on to the > of the end tag, which then shows as one of its attributes.
  const swallower = host.querySelector(`[${TAG}]`);
  if (swallower) {
    swallower.after(...swallower.childNodes);
    release(host, swallower);
  }
  const last = [...host.children].find(heldEndTag);
  if (last) release(host, last);

  // A code block is verbatim, unless it is only an indented stretch of the text.
  const block = host.querySelector("script,pre");
  const beside = [...host.childNodes].filter((node) => !node.contains(block));
  const verbatim = block && beside.every((node) => !written(node).trim());
  if (block?.tagName === "SCRIPT") return dedent(block.textContent);

  const stray = [...host.querySelectorAll("*")].some(
    ({ tagName }) => !(tagName in SIGNS || (verbatim && tagName === "A")),
  );
  return dedent(stray ? await fromSource(host) : written(verbatim ? block : host));
}
