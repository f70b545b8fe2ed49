import { placeRecordOf } from "../../dialects/places.js";
import { detach } from "../../encoding/strings.js";
import type { Structure } from "../../syntax/structure.js";
import { respellCoordinate } from "../../values/coordinate.js";
import { tidy } from "../../values/text.js";

export interface Coordinates {
  latitude: string;
  longitude: string;
}

function coordinatesIn(map: Structure | undefined): Coordinates | undefined {
  const latitude = map && respellCoordinate(map.text("LATI"), "latitude");
  const longitude = map && respellCoordinate(map.text("LONG"), "longitude");
  // Programs write zeros for a place that no one has looked up.
  if (!latitude || !longitude || !/[1-9]/.test(latitude + longitude)) return undefined;
  return { latitude: detach(latitude), longitude: detach(longitude) };
}

/** The coordinates that a program keeps in records of its own. */
export class PlaceRecords {
  private readonly byRecord = new Map<number, Coordinates>();
  /** Undefined for a name that two records give different coordinates. */
  private readonly byName = new Map<string, Coordinates | undefined>();

  /** The record that each name has. */
  readonly records = new Map<string, number>();

  get isEmpty(): boolean {
    return this.byRecord.size === 0;
  }

  add(root: Structure, record: number): void {
    const place = placeRecordOf(root);
    const coordinates = coordinatesIn(place?.map);
    if (place?.name) this.records.set(detach(tidy(place.name)), record);
    if (!place || !coordinates) return;
    this.byRecord.set(record, coordinates);
    if (!place.name) return;
    const name = detach(tidy(place.name));
    const earlier = this.byName.has(name) ? this.byName.get(name) : coordinates;
    const agree = earlier?.latitude === coordinates.latitude && earlier.longitude === coordinates.longitude;
    this.byName.set(name, agree ? coordinates : undefined);
  }

  ofRecord(record: number): Coordinates | undefined {
    return this.byRecord.get(record);
  }

  named(name: string): Coordinates | undefined {
    return this.byName.get(tidy(name));
  }
}
