/**
 * In the page: makes each <video> behave as an iPhone's is reported to. It stops at its metadata, refuses to play until
 * it has been played within a tap, and loses a seek made before then. With `seekWakes`, a seek loads the picture if
 * `preload` is "metadata".
 */
export function actAsIphone({ seekWakes }) {
  const HELD_BACK = ["loadeddata", "canplay", "canplaythrough", "seeked", "timeupdate", "progress"];
  let lastTap;
  addEventListener(
    "click",
    (event) => {
      lastTap = event;
    },
    true,
  );

  function restrict(video) {
    const real = (name) => Reflect.get(HTMLMediaElement.prototype, name, video);
    const emit = (name) => video.dispatchEvent(new Event(name));
    let [isAwake, wasTapped, owesLoadedData] = [false, false, false];
    /** The target of a seek that will never end. */
    let lostSeek;

    function emitLoadedData() {
      if (isAwake && owesLoadedData && !real("seeking")) {
        owesLoadedData = false;
        emit("loadeddata");
      }
    }

    function wake() {
      isAwake = true;
      lostSeek = undefined;
      setTimeout(emitLoadedData);
    }

    for (const name of HELD_BACK) {
      video.addEventListener(name, (event) => {
        if (!isAwake) {
          owesLoadedData ||= name === "loadeddata";
          event.stopImmediatePropagation();
        }
      });
    }
    video.addEventListener("seeked", emitLoadedData);
    video.addEventListener("emptied", () => {
      isAwake = wasTapped;
      owesLoadedData = false;
    });
    const whileAsleep = (name, read) => ({ get: () => (isAwake ? real(name) : read()) });
    const hasMetadata = () => real("readyState") > 0;
    Object.defineProperties(video, {
      readyState: whileAsleep("readyState", () => Number(hasMetadata())),
      networkState: whileAsleep("networkState", () => (hasMetadata() ? 1 : real("networkState"))),
      buffered: whileAsleep("buffered", () => ({ length: 0 })),
      seeking: whileAsleep("seeking", () => hasMetadata() && lostSeek !== undefined),
      currentTime: {
        ...whileAsleep("currentTime", () => lostSeek ?? 0),
        set(seconds) {
          if (seekWakes && hasMetadata() && video.preload === "metadata") {
            wake();
          }
          if (isAwake) {
            Reflect.set(HTMLMediaElement.prototype, "currentTime", seconds, video);
          } else if (hasMetadata() || seconds > 0) {
            lostSeek = seconds;
            setTimeout(() => hasMetadata() && emit("seeking"));
          }
        },
      },
    });
    video.play = () => {
      wasTapped ||= lastTap !== undefined && lastTap.eventPhase !== Event.NONE;
      if (!wasTapped) {
        return Promise.reject(new DOMException("It needs a tap", "NotAllowedError"));
      }
      wake();
      return real("play").call(video);
    };
    return video;
  }

  const createElement = document.createElement.bind(document);
  document.createElement = (name, options) =>
    name === "video" ? restrict(createElement(name)) : createElement(name, options);
}

/** In the page: shrinks and pans only the visual viewport, as an iPhone's on-screen keyboard does. */
export function raiseKeyboard({ height, offsetTop }) {
  Object.defineProperties(visualViewport, {
    height: { value: height, configurable: true },
    offsetTop: { value: offsetTop, configurable: true },
  });
  visualViewport.dispatchEvent(new Event("resize"));
}
