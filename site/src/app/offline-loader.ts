// The offline file's only plain script. The rest is packed, to keep the file small.
import { inlined } from "./inlined.js";

const text = await inlined("app").text();
document.head.append(Object.assign(document.createElement("script"), { type: "module", text }));
