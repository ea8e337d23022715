// The entry point of embed.js: <pivot-playground>, which wraps a frame of embed.html.

import { inlineText, TAG } from "./inline";
import type { Setup, ToFrame, ToHost } from "./messages";

const ATTRIBUTES =
  "src example link tab panels graph method step roots pivots order editor show hide readonly theme".split(" ");

const script = document.currentScript ?? document.querySelector('script[src$="/embed.js"]');
const home = new URL(".", (script as HTMLScriptElement | null)?.src || document.baseURI).href;

const parsed = new Promise((resolve) => {
  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", resolve);
  else resolve(undefined);
});

/** Light text means a dark page. A canvas reads the colour in whichever notation it is given. */
function themeAround(element: Element): string {
  const canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  if (!canvas) return "light";
  canvas.fillStyle = getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return red + green + blue > 420 ? "dark" : "light";
}

async function fetchFile(src: string): Promise<Setup["file"]> {
  const response = await fetch(src).catch(() => undefined);
  if (!response?.ok) {
    const reason = response ? `the server answered ${response.status}` : "it is out of reach, or its server forbids it";
    throw new Error(`Could not load ${src}: ${reason}.`);
  }
  return { name: src.replace(/[?#].*/, "").replace(/.*\//, ""), data: new Uint8Array(await response.arrayBuffer()) };
}

class PivotPlayground extends HTMLElement {
  static observedAttributes = ATTRIBUTES;

  #frame = document.createElement("iframe");
  #text: Promise<string> | undefined;
  #origin = "";
  #ready = false;
  #setups = 0;
  #near = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && this.#load(), {
    rootMargin: "400px",
  });

  constructor() {
    super();
    // Only the frame is shown. It stays outside the shadow, where the page's other frames can find it.
    const slot = Object.assign(document.createElement("slot"), { name: "frame" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(":host{display:block}:host([hidden]){display:none}");
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(slot);
    this.#frame.slot = "frame";
    this.#frame.style.cssText =
      "display:block;width:100%;max-width:none;height:560px;margin:0;border:0;border-radius:12px";
  }

  async connectedCallback(): Promise<void> {
    await parsed;
    if (!this.isConnected) return;
    if (!this.#text) {
      this.querySelector(":scope>[slot=frame]")?.remove(); // of the element that this one is a copy of
      const named = this.matches("[src],[example],[link]");
      this.#text = named ? Promise.resolve("") : inlineText(this);
      this.#text.catch(() => {}); // the frame will show it
    }
    this.#frame.title = this.title || "Pivot Playground";
    if (this.#frame.parentNode !== this) this.append(this.#frame);
    addEventListener("message", this.#hear);
    this.#near.observe(this);
  }

  disconnectedCallback(): void {
    this.#ready = false;
    this.#near.disconnect();
    removeEventListener("message", this.#hear);
  }

  attributeChangedCallback(name: string, before: string | null, after: string | null): void {
    if (name === "theme") this.sendTheme();
    else if (this.#ready && before !== after) void this.#setUp();
  }

  sendTheme(): void {
    const chosen = this.getAttribute("theme");
    if (this.#ready) this.#send({ pivot: "theme", theme: chosen && chosen !== "auto" ? chosen : themeAround(this) });
  }

  #load(): void {
    this.#near.disconnect();
    if (this.#frame.src) return;
    const site = (this.getAttribute("site") ?? home).replace(/\/?$/, "/");
    const url = new URL(`${site}embed.html#hosted`, document.baseURI);
    this.#origin = url.origin;
    // A frame that is given its address before it enters the page adds nothing to the history.
    this.#frame.remove();
    this.#frame.src = url.href;
    this.append(this.#frame);
  }

  #send(message: ToFrame): void {
    this.#frame.contentWindow?.postMessage(message, this.#origin);
  }

  #hear = ({ source, origin, data }: MessageEvent<ToHost | null>): void => {
    if (source !== this.#frame.contentWindow || origin !== this.#origin) return;
    if (data?.pivot === "height") this.#frame.style.height = `${data.height}px`;
    if (data?.pivot !== "ready") return;
    this.#ready = true;
    this.sendTheme();
    void this.#setUp();
  };

  async #setUp(): Promise<void> {
    const turn = ++this.#setups;
    const options = Object.fromEntries(ATTRIBUTES.map((name) => [name, this.getAttribute(name) ?? undefined]));
    const setup: Setup = { pivot: "setup", options };
    try {
      if (options.src) setup.file = await fetchFile(options.src);
      else setup.text = await this.#text;
    } catch (error) {
      setup.error = (error as Error).message;
    }
    if (turn === this.#setups) this.#send(setup);
  }
}

if (!customElements.get(TAG)) {
  customElements.define(TAG, PivotPlayground);
  const follow = (): void => {
    for (const element of document.querySelectorAll<PivotPlayground>(TAG)) element.sendTheme();
  };
  // Sites change theme with the system, or by an attribute high in the page; some fade from one to the other.
  const followSoon = (): void => {
    follow();
    setTimeout(follow, 600);
  };
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", followSoon);
  void parsed.then(() => {
    const observer = new MutationObserver(followSoon);
    for (const element of [document.documentElement, document.body]) observer.observe(element, { attributes: true });
  });
}
