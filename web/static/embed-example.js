// @ts-check
const playground = /** @type {HTMLElement & {scenario: string}} */ (document.getElementById("driven"));
const heard = /** @type {HTMLOutputElement} */ (document.getElementById("heard"));

for (const button of document.querySelectorAll("button")) {
  button.addEventListener("click", () => {
    playground.scenario = `v1&flags=CUBE_COMPATIBLE&arrayLayers=12&view.viewType=CUBE_ARRAY&view.layerCount=${button.dataset.layers}&end`;
  });
}

playground.addEventListener("report", (event) => {
  heard.value = "The verdict is " + /** @type {CustomEvent} */ (event).detail.report.verdict + ".";
});
