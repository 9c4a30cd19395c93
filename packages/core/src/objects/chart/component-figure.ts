import type { Color } from "../../base/color/color";
import type { DataItem } from "../../model/rows/data-item";
import type { Stage } from "../../base/events/broadcast";
import type { Box, Size } from "../../base/geometry/box";
import type { Sprite } from "../sprites/sprite";
import { checkProperties } from "../entity/misspellings";
import { ContainerFigure } from "../sprites/container-figure";
import type { Component } from "./component";
import type { Resident } from "../scene/scene";

/** Has a chart or a series read its data before it is drawn, and tells its listeners what the scene reports. */
export class ComponentFigure extends ContainerFigure implements Resident {
  declare readonly sprite: Component;

  /** The item under the pointer or the keyboard focus. */
  highlighted?: DataItem;
  private isReady = false;

  override get palette(): readonly Color[] {
    return this.sprite.colors.palette;
  }

  get isLoading(): boolean {
    return this.sprite.modeler.isLoading;
  }

  override touch(stage: Stage, source: Sprite): void {
    this.sprite.modeler.touched(stage, source);
    // What is stale in here is only a repaint to anything around.
    super.touch("paint", source);
  }

  invalidate(stage: Stage): void {
    this.sprite.invalidate(stage);
  }

  pointedChanged(path: readonly Sprite[]): void {
    const dataItem = path.find((sprite) => sprite.item?.owner === this.sprite.modeler)?.item;
    if (dataItem === this.highlighted) return;
    this.highlighted = dataItem;
    this.sprite.emit("highlighted", { dataItem });
  }

  cameToRest(): void {
    const { sprite } = this;
    if (this.isReady || sprite.modeler.failure || sprite.modeler.isLoading) return;
    this.isReady = true;
    checkProperties(sprite);
    sprite.emit("ready");
  }

  override extent(room: Size): Box {
    this.sprite.modeler.beforeDrawing();
    this.sprite.scene?.residents.add(this);
    return super.extent(room);
  }
}
