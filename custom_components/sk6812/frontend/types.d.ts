/** The parts of Home Assistant's frontend that the card uses, and what websocket.py sends. */

export interface EntityState {
  entity_id: string;
  state: string;
  attributes: {
    friendly_name?: string;
    icon?: string;
    brightness?: number | null;
    color_mode?: string | null;
    color_temp_kelvin?: number | null;
    min_color_temp_kelvin?: number;
    max_color_temp_kelvin?: number;
    hs_color?: [number, number] | null;
    rgb_color?: [number, number, number] | null;
    supported_color_modes?: string[];
    effect?: string | null;
    effect_list?: string[];
    options?: string[];
  };
}

export interface Connection {
  subscribeMessage<T>(
    callback: (event: T) => void,
    message: object,
    options: { resubscribe: boolean },
  ): Promise<() => Promise<void>>;
  sendMessagePromise<T>(message: object): Promise<T>;
  addEventListener(type: "disconnected", listener: () => void): void;
  removeEventListener(type: "disconnected", listener: () => void): void;
}

export interface Hass {
  connected: boolean;
  connection: Connection;
  language: string;
  states: Record<string, EntityState | undefined>;
  entities: Record<string, { platform?: string } | undefined>;
  callService(domain: string, service: string, data: object): Promise<unknown>;
  formatEntityState(entity: EntityState, state?: string): string;
  formatEntityAttributeValue(entity: EntityState, attribute: string, value: string): string;
}

export type Tab = "color" | "effects" | "paint";

export interface CardConfig {
  entity: string;
  name?: string;
  tab?: Tab;
  hide?: string[];
}

/** A light's place within the card's own light, and the entities of its effect settings. */
export interface Part {
  entity_id: string;
  name: string;
  start: number;
  length: number;
  reversed: boolean;
  speed?: string;
  intensity?: string;
  palette?: string;
  reverse?: string;
}

export interface Layout {
  light: Part;
  segments: Part[];
  chip: string;
  effects: string[];
  limit_ma: number;
}

export interface FrameEvent {
  subscription: number;
  rgb: string;
  current_ma: number;
  limited: boolean;
}

export type FeedEvent = { layout: Layout | null } | { frame: FrameEvent };

export interface Previews {
  points: number;
  fps: number;
  effects: Record<string, string>;
  palettes: Record<string, string>;
}

declare global {
  interface Window {
    customCards?: object[];
  }
}
