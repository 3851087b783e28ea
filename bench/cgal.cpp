// CGAL's largest inscribed polygon. It is spared the hull where the input is a convex ring.

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_2_algorithms.h>
#include <CGAL/convex_hull_2.h>
#include <CGAL/extremal_polygon_2.h>
#include <chrono>
#include <cstdio>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Clock = std::chrono::steady_clock;

double solve(const std::vector<Point>& points, bool is_cloud, int corners) {
  std::vector<Point> hull, found;
  if (is_cloud) CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
  const auto& ring = is_cloud ? hull : points;
  CGAL::maximum_area_inscribed_k_gon_2(ring.begin(), ring.end(), corners, std::back_inserter(found));
  return std::abs(CGAL::polygon_area_2(found.begin(), found.end(), Kernel()));
}

int main(int, char** arguments) {
  std::vector<Point> points;
  FILE* file = std::fopen(arguments[1], "rb");
  for (double xy[2]; std::fread(xy, sizeof xy, 1, file);) points.emplace_back(xy[0], xy[1]);
  const bool is_cloud = std::string(arguments[2]) != "ring";
  const int corners = std::stoi(arguments[3]), calls = 1 + 2000 / points.size();

  double area = 0, least = INFINITY, total = 0;
  for (int round = 0; total < 3e8 || (round < 3 && total < 3e9); round++) {
    const auto start = Clock::now();
    for (int call = 0; call < calls; call++) area = solve(points, is_cloud, corners);
    const double ns = std::chrono::duration<double, std::nano>(Clock::now() - start).count();
    least = std::min(least, ns / calls);
    total += ns;
  }
  std::printf("{\"ns\":%.0f,\"inside\":%.17g}\n", least, area);
}
