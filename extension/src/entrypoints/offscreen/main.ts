import { browser } from "wxt/browser";
import { type JobRequest, runDocumentJob } from "../../capture/document-jobs.ts";
import { setExtensionPlatform } from "../../shell/platform.ts";

setExtensionPlatform();

browser.runtime.onMessage.addListener((request: JobRequest, _, respond) => {
  if (request.documentJob) {
    void runDocumentJob(request).then(respond);
  }
  return request.documentJob !== undefined;
});
