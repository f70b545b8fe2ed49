import { builtFile } from "../../node/assets.js";
import { visible } from "../../report/text.js";
import { guardReportPath } from "../paths.js";
import { writeError, writeTo } from "../terminal.js";

export async function run({ output = "-" }: { output?: string }): Promise<number> {
  guardReportPath(output, []);
  const page = builtFile("gedcom.html");
  await writeTo(output, async (write) => write(page));
  if (output !== "-")
    writeError(`Wrote ${visible(output)}. Open it in a browser, or send it to someone: it needs no network.\n`);
  return 0;
}
