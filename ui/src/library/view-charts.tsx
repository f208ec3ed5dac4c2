export { DailyViews } from "../links/view-charts.tsx";
