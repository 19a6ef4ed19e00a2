package dev.quilt.engine.matching;

import dev.quilt.engine.graph.IndexList;
import java.util.Arrays;

/** The primal solution: for each outermost region, the link to its partner or to the boundary. */
final class Pairing {
    private final Regions regions;
    private final Links links;
    private final IndexList unopened = new IndexList();
    private int[] linkOf = new int[0];
    private int[] chosen = new int[0];

    Pairing(Regions regions, Links links) {
        this.regions = regions;
        this.links = links;
    }

    void reset(int sources) {
        if (regions.capacity() > linkOf.length) {
            linkOf = new int[regions.capacity()];
            chosen = new int[regions.capacity()];
        }
        Arrays.fill(linkOf, 0, sources, Links.NONE);
    }

    /** The link from a region to its partner, or {@link Links#NONE}. */
    int linkOf(int region) {
        return linkOf[region];
    }

    /** Whether a region can take a partner without another region losing one. The boundary always can. */
    boolean isAvailable(int region) {
        return linkOf[region] == Links.NONE || links.to(linkOf[region]) == Claims.BOUNDARY;
    }

    void assign(int region, int link) {
        linkOf[region] = link;
    }

    void pair(int near, int link, int far) {
        linkOf[near] = link;
        if (far != Claims.BOUNDARY) {
            linkOf[far] = Links.reverse(link);
        }
    }

    /** Appends the edges of a perfect pairing. Lengths are positive, so its paths share no edge. */
    void appendEdges(int sources, EdgeSink sink) {
        // Whether a source's link runs forward is a coin toss, so the links are gathered without a branch.
        int count = 0;
        for (int source = Claims.FIRST_DEFECT; source < sources; source++) {
            int region = regions.outermost(source);
            int link = linkOf[region];
            if (region == source || regions.head(region) == source) {
                chosen[count] = link;
                count += Links.forwardBit(link);
                if (region != source) {
                    count = open(region, links.from(link), count);
                }
            }
        }
        for (int i = 0; i < count; i++) {
            links.appendEdges(chosen[i], sink);
        }
    }

    /** Pairs up all sources of a blossom but the one that is matched outside it. */
    private int open(int outermost, int matchedSource, int chosenSoFar) {
        int count = chosenSoFar;
        postpone(outermost, matchedSource);
        while (!unopened.isEmpty()) {
            int child = unopened.removeLast();
            int blossom = unopened.removeLast();
            for (; child != blossom; child = regions.parent(child)) {
                int first = regions.sibling(child);
                while (first != child) {
                    int second = regions.sibling(first);
                    int link = regions.siblingLink(first);
                    chosen[count++] = link;
                    postpone(first, links.from(link));
                    postpone(second, links.to(link));
                    first = regions.sibling(second);
                }
            }
        }
        return count;
    }

    private void postpone(int region, int matchedSource) {
        if (regions.isBlossom(region)) {
            unopened.add(region);
            unopened.add(matchedSource);
        }
    }
}
