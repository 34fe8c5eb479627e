// Files that are opened or dropped: a case with its files, files for the open case, or a table or an exhibit.

import { latest } from "./checking.js";
import { ask, inBase64, notify } from "./page.js";
import { readFile } from "./reading/reading.js";
import { taking } from "./taking.js";
import { remember } from "./undo.js";
import { bulk, startAnew, work } from "./work.js";

const IS_YAML = /\.ya?ml$/i;
const IS_PROFILE = /(^|\.)lab\.ya?ml$/i;

// By the case, or by a profile that came with it.
const isNamed = (file) => latest.filesNamed.includes(file.name.toLowerCase());

async function contentsOf(files) {
  const contents = {};
  for (const file of files) contents[file.name] = await inBase64(file);
  return contents;
}

// Of several YAML files, the case is the one that has a device.
async function caseAmong(files) {
  const candidates = files.filter((file) => IS_YAML.test(file.name) && !IS_PROFILE.test(file.name));
  for (const file of candidates) {
    if (/^device\s*:/im.test(await file.text())) return file;
  }
  return candidates.find((file) => !isNamed(file));
}

async function openCase(file, others) {
  const content = await inBase64(file);
  const { text } = await ask("/open", { name: file.name, content });
  const files = await contentsOf(others);
  startAnew(file.name, text);
  work.textAsOpened = text;
  Object.assign(bulk, { files, opened: content });
}

export function takeFiles(files) {
  return taking(async () => {
    notify("");
    if (files.some((file) => /\.zip$/i.test(file.name))) {
      throw new Error("Unpack the zip file, and open the case together with its files.");
    }
    if (files.some((file) => /\.(p12|pfx)$/i.test(file.name))) {
      throw new Error("A signing key is not kept with a case. Add it on the Lab page.");
    }
    const caseFile = await caseAmong(files);
    const isNoTable = (file) => /\.(ya?ml|png|jpe?g|svg|[ot]tf|ttc)$/i.test(file.name);
    if (caseFile)
      await openCase(
        caseFile,
        files.filter((file) => file !== caseFile),
      );
    else if (work.name && (files.some(isNamed) || files.every(isNoTable))) {
      const contents = await contentsOf(files);
      remember();
      Object.assign(bulk.files, contents);
      const unnamed = files.filter((file) => !isNamed(file)).map((file) => file.name);
      if (unnamed.length) notify(`${unnamed.join(", ")}: used only if the case or its profile names it.`);
    } else if (files.length === 1 && !isNoTable(files[0])) await readFile(files[0]);
    else throw new Error("Open a case with its files, or one table or exhibit at a time.");
  });
}
