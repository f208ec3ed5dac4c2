// Microphones and cameras: opening one, naming why that failed, and remembering the choice.

export type DeviceKind = "microphone" | "camera";

/** A device's id, or one of the two below. */
export type DeviceChoice = string;
export const NO_DEVICE = "none";
/** Whichever the browser picks. Browsers name their devices only once one has been allowed. */
export const ANY_DEVICE = "any";

const storageKeyOf = (kind: DeviceKind) => `recorder ${kind}`;

export const readChoice = (kind: DeviceKind): DeviceChoice =>
  localStorage.getItem(storageKeyOf(kind)) ?? NO_DEVICE;

export function saveChoice(kind: DeviceKind, choice: DeviceChoice): void {
  localStorage.setItem(storageKeyOf(kind), choice);
}

export async function listDevices(kind: DeviceKind): Promise<MediaDeviceInfo[]> {
  const wanted = kind === "camera" ? "videoinput" : "audioinput";
  return (await navigator.mediaDevices.enumerateDevices()).filter(
    (each) => each.kind === wanted && each.label,
  );
}

function describeFailure(kind: DeviceKind, { name }: Error): string {
  switch (name) {
    case "NotFoundError":
      return `No ${kind} was found. Plug one in, or record without it.`;
    case "OverconstrainedError":
      return `The ${kind} that you chose is not connected. Choose another, or record without it.`;
    case "NotAllowedError":
      return `The ${kind} is blocked. Allow it for Reelpass in the browser's and the system's settings, or record without it.`;
    default:
      return `The ${kind} could not be opened. Another program may be using it.`;
  }
}

export function openDevice(kind: DeviceKind, choice: DeviceChoice): Promise<MediaStream> {
  const device = choice === ANY_DEVICE ? {} : { deviceId: { exact: choice } };
  const constraints =
    kind === "camera" ? { video: { ...device, width: 640, height: 480, frameRate: 30 } } : { audio: device };
  return navigator.mediaDevices.getUserMedia(constraints).catch((error: Error) => {
    throw new Error(describeFailure(kind, error), { cause: error });
  });
}

export function stopStream(stream: MediaStream): void {
  for (const track of stream.getTracks()) {
    track.stop();
  }
}
