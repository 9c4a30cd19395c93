import { addDefaults } from "./namespace/themes";
// Each of these says what this package's subclasses add or do differently. A later one overrides an earlier one.
import "./new-objects";
import "./config";
import "./lacking";
import "./items/fields";
import "./items/placeholders";
import "./sprites/sprite";
import "./sprites/text";
import "./sprites/markup";
import "./sprites/label-padding";
import "./sprites/states";
import "./sprites/events";
import "./sprites/animation";
import "./sprites/lists";
import "./sprites/tooltip";
import "./sprites/pinned-tooltips";
import "./sprites/page";
import "./namespace/color-sets";
import "./namespace/locales";
import "./namespace/missing";
import "./namespace/create";
import "./charts/chart";
import "./charts/popups";
import "./charts/responsive";
import "./charts/hierarchy";
import "./charts/sunburst";
import "./charts/flow";
import "./charts/flow-rows";
import "./charts/chord-drag";
import "./charts/force";
import "./charts/force-look";
import "./charts/force-legend";
import "./charts/heat-rules";
import "./charts/asked-labels";
import "./charts/bent-labels";

// A row named "Total" is a row like any other to these programs.
addDefaults({ Component: { subtotals: "keep", fillDown: false } });
