import { useEffect, useRef } from "react";

/** The meter's left end, in decibels below full scale. */
const FLOOR = 60;
const INTERVAL = 50;
/** How far the meter falls in one interval, so that a short peak can be seen. */
const FALL = 0.05;

export function LevelMeter({ microphone }: { microphone: MediaStream }) {
  const meter = useRef<HTMLMeterElement>(null);
  useEffect(() => {
    const context = new AudioContext();
    const analyser = new AnalyserNode(context, { fftSize: 4096 });
    const samples = new Float32Array(analyser.fftSize);
    context.createMediaStreamSource(microphone).connect(analyser);
    const timer = setInterval(() => {
      analyser.getFloatTimeDomainData(samples);
      const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
      if (meter.current) {
        meter.current.value = Math.max(0, meter.current.value - FALL, 1 + (20 * Math.log10(peak)) / FLOOR);
      }
    }, INTERVAL);
    return () => {
      clearInterval(timer);
      void context.close();
    };
  }, [microphone]);
  return <meter ref={meter} className="level-meter" aria-label="Microphone level" />;
}
