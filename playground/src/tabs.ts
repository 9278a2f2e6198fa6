import { element } from "./elements.ts";

const TABS = ["after", "output", "variables", "plain"] as const;
export type Tab = (typeof TABS)[number];

/** The tabs of the result pane, worked by click or by arrow key. */
export class Tabs {
  current: Tab = "after";

  constructor(private readonly onShow: (tab: Tab) => void) {
    TABS.forEach((tab, index) => {
      const button = element(`${tab}-tab`);
      button.addEventListener("click", () => this.show(tab));
      button.addEventListener("keydown", (event) => {
        const moves: Record<string, number> = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 };
        const target = moves[event.key];
        if (target === undefined) return;
        event.preventDefault();
        this.show(TABS.at(target % TABS.length) ?? tab);
        element(`${this.current}-tab`).focus();
      });
    });
    this.show(this.current);
  }

  show(chosen: Tab): void {
    this.current = chosen;
    for (const tab of TABS) {
      element(`${tab}-tab`).setAttribute("aria-selected", `${tab === chosen}`);
      element(`${tab}-tab`).tabIndex = tab === chosen ? 0 : -1;
      element(`${tab}-panel`).hidden = tab !== chosen;
    }
    this.onShow(chosen);
  }
}
