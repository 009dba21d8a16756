// Lets a test change the scenario of the interactive view on this page.
window.testHost = {
  attach(view) {
    this.view = view;
  },
  update(revision, json) {
    return this.view.invokeMethodAsync("Update", revision, DotNet.createJSStreamReference(new TextEncoder().encode(json)));
  },
};
