import { readdir, readFile } from "node:fs/promises";

/** The licence of every package that has a file among the inputs. */
export async function packageNotices(inputs) {
  const directories = new Set();
  for (const input of inputs) {
    const directory = input.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0];
    if (!directory) continue;
    directories.add(directory);

    // Mermaid and Shiki come with other packages already bundled in. package.json installs those only for their licences.
    const text = await readFile(input, "utf8");
    for (const [, name] of text.matchAll(/^\/\/ \S*node_modules\/\.pnpm\/[^/]+\/node_modules\/((?:@[^/]+\/)?[^/]+)/gm)) {
      directories.add(`node_modules/${name}`);
    }
  }
  return Promise.all([...directories].sort().map(packageNotice));
}

/** The parts of tm-grammars' notice file that concern these grammars, and where each grammar comes from. */
export async function grammarNotices(grammars) {
  const files = new Set(grammars.map(({ name }) => `${name}.json`));
  const sections = (await readFile("node_modules/tm-grammars/NOTICE", "utf8")).split(/^={80,}$/m);
  const origins = grammars.map(({ name, source }) => `${name}.json: ${source ?? "tm-grammars"}`);
  return [
    `tm-grammars\n\n${(await readFile("node_modules/tm-grammars/LICENSE", "utf8")).trim()}`,
    `The grammars come from:\n\n${origins.join("\n")}`,
    ...sections.filter((section) => section.match(/^Files:(.*)/m)?.[1].split(",").some((file) => files.has(file.trim()))).map((section) => section.trim()),
  ];
}

async function packageNotice(directory) {
  const { name, version, license, author } = JSON.parse(await readFile(`${directory}/package.json`, "utf8"));
  const files = (await readdir(directory)).sort();
  const licences = files.filter((file) => /^(licen[cs]e|notice|copying|thirdparty)/i.test(file));
  const texts = await Promise.all(licences.map((file) => readFile(`${directory}/${file}`, "utf8")));
  const text = texts.join("\n").trim() || await licenceInReadme(directory, files);
  if (!text && !license) throw new Error(`${name} states no licence.`);
  return `${name} ${version}\n\n${text || `By ${author?.name ?? author}, under the ${license} licence. The package has no licence file.`}`;
}

async function licenceInReadme(directory, files) {
  const readme = files.find((file) => /^readme/i.test(file));
  return readme && (await readFile(`${directory}/${readme}`, "utf8")).match(/^#+ Licen[cs]e\s+([^]+)/im)?.[1].trim();
}
