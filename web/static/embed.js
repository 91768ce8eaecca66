// @ts-check
// The <vkimage-playground> element. See docs/embedding.md.
(() => {
  const page = new URL("./", /** @type {HTMLScriptElement} */ (document.currentScript).src).href;
  const name = "vkimage-playground";
  if (customElements.get(name)) return;

  customElements.define(name, class extends HTMLElement {
    static observedAttributes = ["scenario", "theme"];
    #frame = document.createElement("iframe");
    #live = false;
    /** @type {Record<string, unknown>} */
    #pending = {};

    /** @param {string | object} value A link, its fragment, or scenario JSON. */
    set scenario(value) { this.#send("scenario", value); }

    /** @param {string} key @param {string} _ @param {string} value */
    attributeChangedCallback(key, _, value) {
      if (this.#frame.src) this.#send(key, value);
    }

    /** @param {string} key @param {unknown} value */
    #send(key, value) {
      this.#pending[key] = value;
      if (this.#live) this.#frame.contentWindow?.postMessage({ type: "vkimage:" + key, [key]: value }, "*");
    }

    /** @param {MessageEvent} event */
    #hear = ({ source, data }) => {
      if (!source || source !== this.#frame.contentWindow) return;
      if (data.type === "vkimage:height") this.#frame.style.height = Number(data.height) + "px";
      if (data.type === "vkimage:open") open(page + "#" + data.fragment, "_blank", "noopener");
      if (data.type === "vkimage:ready") {
        this.#live = true;
        for (const [key, value] of Object.entries(this.#pending)) this.#send(key, value);
      }
      if (data.type === "vkimage:report" || data.type === "vkimage:error") {
        this.dispatchEvent(new CustomEvent(data.type.slice(8), { detail: data }));
      }
    };

    #watcher = new IntersectionObserver((seen) => {
      if (!seen.some((entry) => entry.isIntersecting)) return;
      this.#watcher.disconnect();
      const url = new URL(page + "?embed"), frame = this.#frame, scenario = this.getAttribute("scenario") ?? "";
      for (const key of ["theme", "readonly", "controls", "panels"]) {
        const value = this.getAttribute(key);
        if (value !== null) url.searchParams.set(key, value);
      }
      if (scenario.trim()[0] === "{") this.#pending.scenario ??= scenario;
      else url.hash = scenario.slice(scenario.indexOf("#") + 1);
      if (this.hasAttribute("sandbox")) frame.sandbox.add("allow-scripts");
      frame.title = this.title || "Vulkan image playground";
      frame.allow = "clipboard-write";
      frame.style.cssText = "display:block;width:100%;height:240px;border:0";
      frame.src = url.href;
      this.replaceChildren(frame);
    }, { rootMargin: "200px" });

    connectedCallback() {
      this.style.display = "block";
      this.#live = false;
      addEventListener("message", this.#hear);
      this.#watcher.observe(this);
    }

    disconnectedCallback() {
      removeEventListener("message", this.#hear);
      this.#watcher.disconnect();
    }
  });
})();
