// Builds the offline page: one file that holds its style, its script and its worker.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

/** The licences of the libraries in a bundle, which must travel with it. */
export function licencesOf({ inputs }) {
  const folders = new Set(
    Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []),
  );
  const texts = [...folders].sort().map((folder) => {
    const name = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${folder.replace(/^.*node_modules\//, "")}\n\n${name ? readFileSync(`${folder}/${name}`, "utf8") : ""}`;
  });
  return [readFileSync("NOTICE", "utf8"), ...texts].join("\n\n");
}

export async function buildPage(build) {
  const bundle = (entry) =>
    build({
      entryPoints: [`src/web/${entry}`],
      bundle: true,
      minify: true,
      metafile: true,
      write: false,
      logLevel: "error",
    });
  const bundles = await Promise.all(["app.ts", "app.css", "worker.ts"].map(bundle));
  const [script, style, worker] = bundles.map(({ outputFiles }) => outputFiles[0].text);
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'unsafe-inline'; worker-src blob:; script-src 'sha256-${hash}'`;
  const head = `<meta http-equiv="Content-Security-Policy" content="${policy}">\n<style>${style}</style>\n`;
  const packed = gzipSync(worker, { level: 9 }).toString("base64");
  const tail = `<script type="text/plain" id="worker">${packed}</script>\n<script>${script}</script>\n`;
  const inputs = Object.assign({}, ...bundles.map(({ metafile }) => metafile.inputs));
  const licences = `${readFileSync("LICENSE", "utf8")}\n\n${licencesOf({ inputs })}`
    .replaceAll("&", "&amp;")
    .replaceAll("<", "&lt;");
  const page = readFileSync("src/web/app.html", "utf8")
    .replace('<pre id="licences">', (start) => start + licences)
    .replace("</head>", () => `${head}</head>`)
    .replace("</body>", () => `${tail}</body>`);
  writeFileSync("dist/gedcom.html", page);
}
