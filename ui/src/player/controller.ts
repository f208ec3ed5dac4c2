export const CONTROLLER_ID = "player-controller";

/** Props that tie one of media-chrome's controls to the controller, which it lies outside. */
export const controlled = { mediaController: CONTROLLER_ID };
