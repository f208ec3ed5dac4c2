// Premiere's FCP7 XML (xmeml) and Final Cut's FCPXML.
import { formatTimecode } from "../timecode.ts";
import { printable, type Timeline } from "./marker-sheet.ts";

/** Escapes XML, including tabs and line breaks, which a parser would turn into spaces inside an attribute. */
function escapeXml(text: string): string {
  return printable(text).replace(
    /[&<>"'\t\n\r\u0085\u2028\u2029]/g,
    (character) => `&#${character.charCodeAt(0)};`,
  );
}

export function toXmeml({ title, rate, startFrame, width, height, length, markers }: Timeline): string {
  const rateElement = `<rate><timebase>${rate.timebase}</timebase><ntsc>${rate.isNtsc ? "TRUE" : "FALSE"}</ntsc></rate>`;
  const markerElements = markers.map(
    (marker) => `
    <marker>
      <name>${escapeXml(marker.name)}${marker.isResolved ? " (resolved)" : ""}</name>
      <comment>${escapeXml(marker.note)}</comment>
      <in>${marker.frame}</in>
      <out>${marker.length > 1 ? marker.frame + marker.length : -1}</out>
    </marker>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE xmeml>
<xmeml version="4">
  <sequence id="sequence-1">
    <name>${escapeXml(title)}</name>
    <duration>${length}</duration>
    ${rateElement}
    <timecode>
      ${rateElement}
      <string>${formatTimecode(startFrame, rate)}</string>
      <frame>${startFrame}</frame>
      <displayformat>${rate.isDropFrame ? "DF" : "NDF"}</displayformat>
    </timecode>
    <media>
      <video>
        <format>
          <samplecharacteristics>${rateElement}<width>${width}</width><height>${height}</height></samplecharacteristics>
        </format>
        <track/>
      </video>
    </media>${markerElements.join("")}
  </sequence>
</xmeml>
`;
}

export function toFcpxml({ title, rate, startFrame, width, height, length, markers }: Timeline): string {
  const time = (frames: number) =>
    rate.isNtsc ? `${frames * 1001}/${rate.timebase * 1000}s` : `${frames * 100}/${rate.timebase * 100}s`;
  const markerElements = markers.map(
    (marker) => `
              <marker start="${time(startFrame + marker.frame)}" duration="${time(marker.length)}" value="${escapeXml(`${marker.name}: ${marker.note}`)}" completed="${Number(marker.isResolved)}"/>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE fcpxml>
<fcpxml version="1.9">
  <resources>
    <format id="r1" frameDuration="${time(1)}" width="${width}" height="${height}"/>
  </resources>
  <library>
    <event name="Reelpass">
      <project name="${escapeXml(title)}">
        <sequence format="r1" duration="${time(length)}" tcStart="${time(startFrame)}" tcFormat="${rate.isDropFrame ? "DF" : "NDF"}">
          <spine>
            <gap name="Comments" offset="${time(startFrame)}" start="${time(startFrame)}" duration="${time(length)}">${markerElements.join("")}
            </gap>
          </spine>
        </sequence>
      </project>
    </event>
  </library>
</fcpxml>
`;
}
