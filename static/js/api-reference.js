// Swagger UI, from the files that django-ninja ships.
const reference = document.getElementById("reference");
SwaggerUIBundle({
  domNode: reference,
  url: reference.dataset.schema,
  validatorUrl: null,
  tryItOutEnabled: true,
  defaultModelsExpandDepth: 0,
  syntaxHighlight: false,
});

// Swagger UI leaves some controls without a name, and its code blocks out of a keyboard's reach.
function name(selector, label) {
  for (const control of reference.querySelectorAll(`${selector}:not([aria-label])`)) {
    control.setAttribute("aria-label", label(control));
  }
}
new MutationObserver(() => {
  name(".copy-to-clipboard button", () => "Copy");
  name("textarea", () => "Request body");
  name("[data-param-name] select", (select) => select.closest("[data-param-name]").dataset.paramName);
  for (const block of reference.querySelectorAll("pre:not([tabindex])")) block.tabIndex = 0;
}).observe(reference, { childList: true, subtree: true });
