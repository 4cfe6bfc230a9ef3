import type common from "../../locales/en/common.json";
import type cut from "../../locales/en/cut.json";
import type lab from "../../locales/en/lab.json";
import type learn from "../../locales/en/learn.json";
import type page from "../../locales/en/page.json";
import type player from "../../locales/en/player.json";
import type race from "../../locales/en/race.json";
import type reader from "../../locales/en/reader.json";

export interface Sections {
  common: typeof common;
  player: typeof player;
  page: typeof page;
  reader: typeof reader;
  cut: typeof cut;
  learn: typeof learn;
  lab: typeof lab;
  race: typeof race;
}
