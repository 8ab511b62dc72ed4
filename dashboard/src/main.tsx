import { render } from "preact";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/content.css";
import "./styles/shell.css";
import { App } from "./app/App";
import { followLinks } from "./app/router";
import { manageScroll } from "./app/scroll";
import { forgetOldDrafts } from "./ui/kept";
import { ignoreRepeats } from "./ui/repeats";

ignoreRepeats();
followLinks();
manageScroll();
forgetOldDrafts();
render(<App />, document.getElementById("app")!);
