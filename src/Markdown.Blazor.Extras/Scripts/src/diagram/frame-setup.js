// Runs before Mermaid does. Even at its strict level, Mermaid fetches the images that a diagram names.
const policy = document.createElement("meta");
policy.httpEquiv = "Content-Security-Policy";
policy.content = "default-src 'none'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";
document.head.append(policy);

// A hidden frame is never painted, so it gets no animation frames.
window.requestAnimationFrame = (callback) => setTimeout(() => callback(performance.now()));
window.cancelAnimationFrame = (id) => clearTimeout(id);
