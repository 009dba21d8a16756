// The theme sorts scopes into kinds, and code.css colours the kinds. So one pass serves light and dark.
const scopes = {
  "": [
    "meta.template.expression", "meta.interpolation", "meta.embedded", "source.cs", "string variable", "keyword.operator.accessor",
    "storage.modifier.import", "storage.modifier.package", "string.unquoted.argument",
  ],
  comment: ["comment", "punctuation.definition.comment", "string.comment", "markup.quote", "meta.diff.index"],
  keyword: [
    "keyword", "storage", "punctuation.definition.template-expression", "punctuation.definition.interpolation", "punctuation.section.embedded",
    "punctuation.definition.list", "punctuation.separator.prompt", "markup.error",
  ],
  string: ["string", "punctuation.definition.string", "markup.inline.raw", "markup.underline.link"],
  constant: [
    "constant", "support.constant", "support.variable", "support.type.property-name.css", "variable.language", "variable.other.constant",
    "variable.other.enummember", "variable.other.normal.shell", "entity.other.attribute-name", "keyword.other.unit",
  ],
  function: ["entity.name.function", "entity.name.command", "support.function", "meta.function-call.generic", "meta.diff.range", "meta.diff.header"],
  type: [
    "entity.name.type", "entity.name.class", "entity.name.namespace", "entity.name.section", "entity.other.inherited-class",
    "support.class", "support.type", "storage.type.java", "storage.type.generic.java", "storage.type.annotation",
  ],
  tag: ["entity.name.tag", "support.type.property-name", "support.class.component", "string.regexp"],
  strong: ["markup.heading", "markup.heading entity.name.section", "markup.bold"],
  emphasis: ["markup.italic"],
  inserted: ["markup.inserted"],
  deleted: ["markup.deleted"],
};

const kinds = Object.keys(scopes);

// Themes speak in colours, so each kind poses as the colour that spells its index.
const colourOf = (index) => `#${String(index + 1).padStart(6, "0")}`;

export const kindOf = (colour) => kinds[Number(colour?.slice(1)) - 1] ?? "";

export const theme = {
  name: "kinds",
  fg: colourOf(0),
  bg: "#ffffff",
  settings: kinds.map((kind, index) => ({ scope: scopes[kind], settings: { foreground: colourOf(index) } })),
};
