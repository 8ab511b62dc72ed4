import { render } from "preact";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/content.css";
import "./styles/shell.css";
import { App } from "./app/App";
import { followLinks } from "./app/router";

followLinks();
render(<App />, document.getElementById("app")!);
